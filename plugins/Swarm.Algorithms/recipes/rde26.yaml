name: rde26
description: RDEx with few perturbations, and almost only ordered mutations in the last 40% of the run. First at CEC
  2026.
source: Tao, Hu, Zhao, Zhang, Yang, Wang, Kawai, Takizawa, IEEE CEC 2026
notes:
  - It follows the authors' code. No paper was found. The notes of rdex apply.
  - The code's search sees the error to the known optimum, with errors up to 1e-8 as 0. Here it sees the plain value.
  - The code's size is 435 at any D, which is 14.5·D at the competition's D = 30.
extends: rdex
parameters: { size: round(14.5*D), perturbed: 0.02, ordered: "if(tau < 0.6, 0, 1 / max(1 - tau, 1e-9))" }
