shown:
  title: The coast road runs behind
  inputs:
    cars:
      partitions: 2
      partitionNames: [inland road, coast road]
      table: |
        @partition  toll    time  cars
        0           bridge  22s   1
        0           bridge  28s   1
        1           bridge  23s   1
        1           bridge  21s   1
        0           bridge  29s   1
        1           bridge  28s   1
far-behind:
  title: Half a minute behind
  inputs:
    cars:
      partitions: 2
      table: |
        @partition  toll    time  cars
        1           tunnel  2s    1
        0           tunnel  33s   2
        1           tunnel  4s    3
        1           tunnel  9s    1
        0           tunnel  41s   1
        1           tunnel  36s   2
three-roads:
  title: Three roads for two subtasks
  inputs:
    cars:
      partitions: 3
      table: |
        @partition  toll    time  cars
        0           bridge  19s   1
        1           bridge  18s   1
        2           bridge  11s   4
        2           bridge  14s   2
        2           bridge  18s   1
