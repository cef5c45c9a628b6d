# Deformed bars and steel grades of JIS G 3112, as vendors quote it, for reading drawings' notation.
# Diameters are in mm, areas in mm² and yield strengths in N/mm². D6 and the plain old names are recalled.
bars:
  D6: {diameter: 6.35, area: 31.67}
  D10: {diameter: 9.53, area: 71.33}
  D13: {diameter: 12.7, area: 126.7}
  D16: {diameter: 15.9, area: 198.6}
  D19: {diameter: 19.1, area: 286.5}
  D22: {diameter: 22.2, area: 387.1}
  D25: {diameter: 25.4, area: 506.7}
  D29: {diameter: 28.6, area: 642.4}
  D32: {diameter: 31.8, area: 794.2}
  D35: {diameter: 34.9, area: 956.6}
  D38: {diameter: 38.1, area: 1140}
  D41: {diameter: 41.3, area: 1340}
  D51: {diameter: 50.8, area: 2027}
grades:
  SR235: 235
  SR24: 235
  SD24: 235
  SR295: 295
  SR30: 295
  SD295: 295
  SD295A: 295
  SD295B: 295
  SD30: 295
  SD30A: 295
  SD30B: 295
  SD345: 345
  SD35: 345
  SD390: 390
  SD40: 390
  SD490: 490
  SD50: 490
