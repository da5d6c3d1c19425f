"""Pictures that count something out in tiles. Each is a function of a run, an agent and a step."""
