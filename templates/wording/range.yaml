# The result of searching inputs that are given as ranges.
span: {en: "{title} {low} to {high}", ja: "{title} {low}～{high}"}
typical: {en: "{span} (typical of its era)", ja: "{span}（年代による推定）"}
assumed: {en: "assumed {spans}.", ja: "次の範囲を仮定した：{spans}。"}
value: {en: "{title} {value}", ja: "{title} {value}"}
ratios:
  en: "The ratio runs from {least} to {greatest}, and is greatest at {at}."
  ja: "照査値は {least}～{greatest} であり、{at} のとき最大となる。"
traced:
  en: "The figures are those of the worst point tried: {at}."
  ja: "数値は、試算点のうち最も不利な {at} のときのものである。"
dash: {en: " to ", ja: ～}
at_best:
  en: "The figures are those of the best case of what is marked as unknown ({titles})."
  ja: "数値は、不明とされた項目（{titles}）を最も有利に仮定したときのものである。"
separator: {en: ", ", ja: 、}
ok:
  en: "Indicative ok: it passes at all {points} points tried."
  ja: "試算した {points} 点のすべてで照査を満足する（参考値）。"
ng:
  en: "Indicative ng: it fails at all {points} points tried."
  ja: "試算した {points} 点のすべてで照査を満足しない（参考値）。"
mixed:
  en: "The verdict does not hold across the range: it fails at {failing} of {points} points tried."
  ja: "範囲内で判定が変わる。試算した {points} 点のうち {failing} 点で照査を満足しない。"
open:
  en: "No indication: {undecided} of {points} points tried have no verdict, and {failing} fail."
  ja: "試算した {points} 点のうち {undecided} 点は判定できず、{failing} 点は照査を満足しない。"
fails_above:
  en: "{title} decides it: ng above {value}{others}."
  ja: "{title}が {value} を上回ると NG となる{others}。"
fails_below:
  en: "{title} decides it: ng below {value}{others}."
  ja: "{title}が {value} を下回ると NG となる{others}。"
others: {en: ", with the others at mid-range", ja: （他の項目は範囲の中央値）}
method:
  en: The points are corners, sweeps of each input and a scatter inside; they are samples, not a proof.
  ja: 試算点は範囲の端点、各項目の等分点および内部の散布点であり、範囲全体についての証明ではない。
