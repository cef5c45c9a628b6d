# Deformed bars and steel grades of JIS G 3112 and G 3117, as vendors quote them, for reading drawings' notation.
# Diameters are in mm, areas in mm² and yield strengths in N/mm². D6, SD24 and SD30 are recalled.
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
  SR235: {strength: 235, plain: true}
  SR24: {strength: 235, plain: true}
  SR295: {strength: 295, plain: true}
  SR30: {strength: 295, plain: true}
  SRR235: {strength: 235, plain: true}
  SRR24: {strength: 235, plain: true}
  SRR295: {strength: 295, plain: true}
  SRR30: {strength: 295, plain: true}
  SD24: {strength: 235, plain: false}
  SD295: {strength: 295, plain: false}
  SD295A: {strength: 295, plain: false}
  SD295B: {strength: 295, plain: false}
  SD30: {strength: 295, plain: false}
  SD30A: {strength: 295, plain: false}
  SD30B: {strength: 295, plain: false}
  SD345: {strength: 345, plain: false}
  SD35: {strength: 345, plain: false}
  SD390: {strength: 390, plain: false}
  SD40: {strength: 390, plain: false}
  SD490: {strength: 490, plain: false}
  SD50: {strength: 490, plain: false}
  SDR235: {strength: 235, plain: false}
  SDR24: {strength: 235, plain: false}
  SDR295: {strength: 295, plain: false}
  SDR30: {strength: 295, plain: false}
  SDR345: {strength: 345, plain: false}
  SDR35: {strength: 345, plain: false}
  # Before 1964, grades were named for their tensile strength. These yield strengths are recalled.
  SS39: {strength: 235, plain: true}
  SS41: {strength: 225, plain: true}
  SS49: {strength: 295, plain: true}
  SS50: {strength: 275, plain: true}
  SRR39: {strength: 235, plain: true}
  SRR40: {strength: 235, plain: true}
  SRR49: {strength: 295, plain: true}
  SSD39: {strength: 235, plain: false}
  SSD49: {strength: 295, plain: false}
  # Steel pipe piles, with their older names. These yield strengths are recalled.
  SKK400: {strength: 235}
  SKK41: {strength: 235}
  STK400: {strength: 235}
  STK41: {strength: 235}
  SKK490: {strength: 315}
  SKK50: {strength: 315}
  STK490: {strength: 315}
  STK50: {strength: 315}
