# Of the measures that work and have a price, choose the cheapest. Give the prices too.
rules:
  price.choose_cheapest: {value: true, source: {ref: owner}, evidence: policy}
