# Kosa and Suzuki's ductility governs wherever it is lower than the highway formula's, in or out of its range.
rules:
  ductility.kosa_governs: {value: true, source: {ref: tool}, evidence: policy}
