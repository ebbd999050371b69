shown:
  title: A crash between two checkpoints
  inputs:
    gifts: { values: [10, 20, 25, 45, 50], from: 0.9s }
  actions: [{ at: 4.2s, do: crash }]
mid-commit:
  title: A crash while the sink finishes a checkpoint
  like: shown
  actions: [{ at: 2.5s, after: { kind: written }, do: crash }]
twice:
  title: Other gifts, and two crashes
  inputs:
    gifts: { values: [5, 25, 5, 100, 15, 40, 10] }
  actions:
    - { at: 2.2s, do: crash }
    - { at: 6.4s, do: crash }
any-interval:
  title: Two crashes, each just after a gift
  inputs:
    gifts: { values: [1, 2, 4, 8, 16, 32] }
  actions:
    - { at: 2.01s, do: checkpoint }
    - { at: 2.01s, after: { kind: written }, do: crash }
    - { at: 5.005s, do: crash }
