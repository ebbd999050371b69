shown:
  title: Two days in the shop, and a crash
  day: 2024-03-04
  inputs:
    events:
      from: 0.9s
      table: |
        user  kind      time                  price
        u1    view      09:00:00              0
        u2    click     09:05:00              0
        u1    cart      09:10:00              0
        u1    purchase  09:15:00              20
        u1    purchase  09:20:00              30
        u1    purchase  09:25:00              25
        u2    purchase  09:30:00              60
        u1    purchase  09:35:00              35
        u1    purchase  11:00:00              40
        u2    view      2024-03-05T10:00:00Z  0
  actions: [{ at: 5.3s, do: crash }]
broken-runs:
  title: Runs that a click breaks, and two users at once
  inputs:
    events: |
      user  kind      time      price
      u3    purchase  10:00:00  5
      u4    purchase  10:01:00  7
      u3    purchase  10:02:00  5
      u3    click     10:03:00  0
      u4    purchase  10:04:00  7
      u3    purchase  10:05:00  5
      u4    purchase  10:06:00  7
      u3    purchase  10:07:00  5
on-the-hour:
  title: Exactly an hour later, with a crash after the alert
  inputs:
    events: |
      user  kind      time      price
      u5    purchase  12:00:00  1
      u5    purchase  12:01:00  2
      u5    purchase  12:02:00  3
      u5    purchase  12:30:00  4
      u5    purchase  13:01:59  5
      u6    view      13:02:00  0
      u5    purchase  13:02:00  6
      u5    view      13:03:00  0
  actions: [{ at: 4.7s, do: crash }]
mid-run:
  title: A crash in the middle of a run of purchases
  inputs:
    events: |
      user  kind      time      price
      u7    view      15:00:00  0
      u7    cart      15:01:00  0
      u7    purchase  15:02:00  9
      u7    purchase  15:03:00  9
      u7    purchase  15:04:00  9
  actions: [{ at: 4.4s, do: checkpoint }, { at: 4.7s, do: crash }]
