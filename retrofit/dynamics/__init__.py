"""Ground motions and soil-structure analysis, in kN, m, s and tonnes. It only produces forces: the rules decide."""
