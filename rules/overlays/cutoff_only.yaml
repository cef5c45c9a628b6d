# Size for the cut-off alone, as MLIT's programme of 2005 did. The base is left unchecked, so nothing is ok.
rules:
  level2.checks_the_base: {value: false, source: {ref: mlit_2005}, evidence: policy}
