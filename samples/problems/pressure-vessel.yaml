name: pressure-vessel
description: The cheapest vessel of a given volume, from plates that come in sixteenths of an inch (Sandgren, J. Mech.
  Design 112, 1990).
variables:
  - { name: shell, min: 1, max: 99, integer: true, unit: sixteenths }
  - { name: head, min: 1, max: 99, integer: true, unit: sixteenths }
  - { name: radius, min: 10, max: 200, unit: in }
  - { name: length, min: 10, max: 200, unit: in }
expressions:
  Ts: shell/16
  Th: head/16
minimize: 0.6224*Ts*radius*length + 1.7781*Th*radius^2 + 3.1661*Ts^2*length + 19.84*Ts^2*radius
constraints:
  - Ts >= 0.0193*radius
  - Th >= 0.00954*radius
  - volume: pi*radius^2*length + 4/3*pi*radius^3 >= 1296000
  - length <= 240
best-known: 6059.71433505
