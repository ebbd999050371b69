shown:
  title: Five deposits on a long channel
  inputs:
    deposits: { values: [10, 20, 25, 45, 50] }
  actions:
    - { at: 0, do: delay, from: deposits, to: balance, ms: 1500 }
    - { at: 2.2s, do: checkpoint }
