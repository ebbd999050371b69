shown:
  title: A crash with a batch half full
  inputs:
    samples: { range: [1, 9] }
  actions: [{ at: 5.2s, do: crash }]
second-checkpoint:
  title: A crash after two more checkpoints
  inputs:
    samples: { range: [11, 25], from: 1.2s, every: 1.05s }
  actions: [{ at: 9.3s, do: crash }]
by-hand:
  title: Two checkpoints by hand, and then a crash
  inputs:
    samples: { range: [41, 46] }
  actions: [{ at: 1.5s, do: checkpoint }, { at: 2.5s, do: checkpoint }, { at: 2.8s, do: crash }]
no-crash:
  title: No crash
  inputs:
    samples: { range: [31, 36] }
