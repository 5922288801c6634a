algorithms: [shade-sqp, htnpio, pso-dls, de]
problems: [design/spring]
runs: 2
budget: 600
