# Mean strengths, for comparison with tests. Not for deciding that a structure is safe.
rules:
  factor.structure: {value: 1, source: {ref: tool}, evidence: policy}
  factor.concrete: {value: 1, source: {ref: tool}, evidence: policy}
  factor.concrete_shear: {value: 1, source: {ref: tool}, evidence: policy}
  factor.steel_shear: {value: 1, source: {ref: tool}, evidence: policy}
  factor.empirical_shear: {value: 1, source: {ref: tool}, evidence: policy}
  factor.mean_forms: {value: true, source: {ref: tool}, evidence: policy}
  wrap.member_factor: {value: 1, source: {ref: tool}, evidence: policy}
