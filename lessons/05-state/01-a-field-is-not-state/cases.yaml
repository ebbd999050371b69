shown:
  title: Two rivers
  inputs:
    gauge: |
      river  time  level
      Avon   1s    50
      Wye    2s    5
      Avon   3s    55
      Wye    4s    4
      Avon   5s    60
      Wye    6s    3
      Avon   9s    70
      Avon   10s   20
crash-between:
  title: A crash between two readings
  inputs:
    gauge: |
      river  time  level
      Exe    1s    10
      Exe    2s    15
      Exe    3s    90
      Exe    4s    50
  actions: [{ at: 2.4s, do: checkpoint }, { at: 2.7s, do: crash }]
three-rivers:
  title: Three rivers
  inputs:
    gauge: |
      river  time  level
      Dee    1s    0
      Tay    2s    100
      Usk    3s    45
      Dee    4s    41
      Tay    5s    60
      Usk    6s    3
