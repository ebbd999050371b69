shown:
  title: A crash with a transaction open
  inputs:
    orders: { values: [lamp, desk, sofa, vase, rug, bed], from: 0.9s }
  actions: [{ at: 4.2s, do: crash }]
between:
  title: A crash between the two phases
  like: shown
  actions: [{ at: 2.5s, after: { kind: checkpoint-completed }, do: crash }]
prepared:
  title: A crash after preparing, before the checkpoint completes
  inputs:
    orders: { values: [mug, pan, jug, cup] }
  actions: [{ at: 2.5s, after: { kind: prepared }, do: crash }]
any-interval:
  title: A crash just after an order
  like: prepared
  actions: [{ at: 3.01s, do: crash }]
