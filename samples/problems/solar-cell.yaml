# swarm solve samples/problems/solar-cell.yaml --algorithm l-shade
name: solar-cell
description: Fits a diode circuit to a measured curve, here that of Easwarakhanthan, Bottin, Bouhouch and Boutrit
  (1986).
use: custom/pv
table: solar-cell.csv
model: single-diode
temperature: 33
