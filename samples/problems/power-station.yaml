# swarm solve samples/problems/power-station.yaml
name: power-station
description: Shares a demand among generating units at the least fuel cost, here the six of Gaing (2003) without their
  losses.
use: custom/dispatch
table: power-station-units.csv
zones: power-station-zones.csv
demand: 1263
