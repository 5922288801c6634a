name: sms-emoa
description: A steady-state algorithm for two to five objectives that drops the point with the least hypervolume.
source: Beume, Naujoks, Emmerich, Eur. J. Oper. Res. 181(3), 2007
extends: nsga-ii
notes:
  - Each child costs a sort of the whole population. With offspring set to N, as in pymoo, it is quicker, and several
    workers can share the evaluations.
parameters:
  parents: uniform
  offspring: 1
  survive: most-hypervolume
