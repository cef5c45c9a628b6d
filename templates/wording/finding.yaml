# What is said beside a verdict.
missing:
  en: "No value is given for: {title}."
  ja: "{title}の入力がない。"
out_of_range:
  en: "{title} is outside the range of its method."
  ja: "{title}は適用範囲外である。"
fault:
  en: "{title} could not be computed: {cause}."
  ja: "{title}を計算できない（{cause}）。"
undefined:
  en: a division by zero, a root of a negative number, or a value that does not apply
  ja: ゼロ除算、負数の平方根、または適用されない値の参照
supplied:
  en: "{title} was supplied, not computed."
  ja: "{title}は計算によらず、直接入力された値を用いた。"
no_requirement:
  en: No check applies to this member.
  ja: この部材に適用される照査がない。
