"""The figures in Nadler's article on radiators, and in his letter."""

ARTICLE = (
    'N. Nadler, "Die Wärmeleistung von Raumheizkörpern in expliziter Darstellung", HLH 11/1991'
)
LETTER = 'N. Nadler, letter on T. Zschunke, "Berechnung ohne Computer", HLH 10/1999'

#: Supply, return and room temperature in °C, at which both rate their radiators.
NOMINAL = (90.0, 70.0, 20.0)

#: Table 1: exponent -> exponential mean excess temperature in K at `NOMINAL`.
MEAN_EXCESS = {1.1: 59.41, 1.2: 59.38, 1.3: 59.36, 1.4: 59.33}

#: The letter's example, as given and as printed.
EXAMPLE = {"exponent": 1.4, "flow_ratio": 0.4, "t_supply": 55.0}
EXAMPLE_RESULTS = {"sigma_nominal": 0.0263, "sigma": 0.0658, "t_return": 39.1}
