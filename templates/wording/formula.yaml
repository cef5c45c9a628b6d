# Words inside typeset formulas.
and: {en: and, ja: かつ}
or: {en: or, ja: または}
not: {en: "not {name}", ja: "{name}でない"}
true: {en: "yes", ja: 該当}
false: {en: "no", ja: 非該当}
quoted: {en: "“{title}”", ja: "「{title}」"}
given: {en: "{name} is given", ja: "{name} の入力あり"}
marked_unknown: {en: "{name} is marked as unknown", ja: "{name} が不明との記入"}
marked_confirmed: {en: "{name} is confirmed", ja: "{name} が確認済み"}
marked_typed: {en: "{name} is typed in", ja: "{name} の直接入力あり"}
marked_known: {en: "{name} has a value", ja: "{name} が算定できる"}
not_given: {en: "{name} is not given", ja: "{name} の入力なし"}
applicable: {en: "{name} applies", ja: "{name} が適用可"}
passes: {en: "{name} passes", ja: "{name}を満たす"}
fails: {en: "{name} fails", ja: "{name}を満たさない"}
lookup: {en: "table at {name}", ja: "{name} に対する表の値"}
empirical: {en: "Empirical: evaluated in {units}.", ja: "実験式のため、{units} 単位の数値を代入する。"}
when: {en: Case, ja: 条件}
applies_when: {en: Applies if, ja: 適用条件}
valid_when: {en: Range, ja: 適用範囲}
unknown: {en: unknown, ja: 不明}
out_of_range: {en: out of range, ja: 適用範囲外}
not_applicable: {en: not applicable, ja: 対象外}
faulty: {en: cannot be computed, ja: 計算不能}
arguments: {en: "from {name}", ja: "{name} による"}
because: {en: "(as {grounds})", ja: "（∵ {grounds}）"}

# Across a link.
title_of: {en: "{title}", ja: "{title}"}
title_sum: {en: "{title}, summed", ja: "{title}の合計"}
title_sum_before: {en: "{title}, summed over those before", ja: "{title}の手前までの合計"}
title_min: {en: "{title}, the least", ja: "{title}の最小値"}
title_max: {en: "{title}, the greatest", ja: "{title}の最大値"}
link_of: {en: "{term} ({rows})", ja: "{term}（{rows}）"}
link_sum: {en: "Σ {term} ({rows})", ja: "Σ {term}（{rows}）"}
link_sum_before: {en: "Σ {term} ({rows}, before this one)", ja: "Σ {term}（{rows}のうち手前のもの）"}
link_min: {en: "min {term} ({rows})", ja: "min {term}（{rows}）"}
link_max: {en: "max {term} ({rows})", ja: "max {term}（{rows}）"}
link_count: {en: "the number with {term} ({rows})", ja: "{term} に該当する数（{rows}）"}
link_count_all: {en: "their number ({rows})", ja: "{rows}の数"}
link_any: {en: "{term} in any ({rows})", ja: "いずれかで {term}（{rows}）"}
link_all: {en: "{term} in all ({rows})", ja: "すべてで {term}（{rows}）"}
link_where: {en: "{link}, where {where}", ja: "{link}のうち {where} のもの"}
solved_over: {en: "{title}, from {names} ({link})", ja: "{title}、{names} による（{link}）"}
holds_in: {en: "holds in {members}", ja: "{members} が該当"}
fails_in: {en: "does not hold in {members}", ja: "{members} が非該当"}
