# The short answer of `retrofit explain` and index.html.
errors: {en: Errors, ja: 入力の誤り}
ranges: {en: Within the ranges, ja: 範囲で入力された値}
governs: {en: The check that governs, ja: 支配する照査}
checks: {en: Checks that could be made, ja: 実施できた照査}
chain: {en: What decided it, ja: 判定を決めた量}
also_fails: {en: It also fails, ja: ほかに満たさない照査}
needed: {en: What is open, ja: 未確定の事項}
missing: {en: Not given, ja: 未入力の項目}
assumed: {en: Assumed, ja: 仮定}
advisories: {en: Advisories, ja: 留意事項}
signoffs: {en: "The owner's sign-offs", ja: 管理者による照合}
measure: {en: Measure, ja: 対策}
changes: {en: "What would change it, one input at a time", ja: 判定が変わる値（入力を1つずつ変えた場合）}
closest: {en: The closest of the members that pass, ja: 照査を満足する部材のうち照査値が最大のもの}
structure: {en: The whole structure, ja: 構造物全体}
titled: {en: "{title}: {text}", ja: "{title}：{text}"}
because: {en: ". {why}", ja: "。{why}"}
given: {en: " (input)", ja: （入力値）}
supplied: {en: " (supplied)", ja: （直接入力）}
default: {en: " (assumed)", ja: （仮定値）}
from_member: {en: ", from {rule} of member {member}", ja: "、部材 {member} の {rule} による"}
terms: {en: ", from {terms}", ja: "（{terms}）"}
term_lacks: {en: "{member} lacks {names}.", ja: "{member} の{names}が不明である。"}
term_without_value:
  en: "In {member}, this is out of range, does not apply or cannot be computed: {names}."
  ja: "{member} の{names}は、適用範囲外か、適用されないか、計算できない。"
term_unread: {en: "The row of {member} could not be read.", ja: "{member} の行を読み取れない。"}
term_doubted: {en: "Nothing is taken from {member} until it is ok or ng.", ja: "{member} の判定が ok か ng に定まるまで、その値は用いない。"}
term_of_other_kind: {en: "{member} is of a kind that has no such value: {kind}.", ja: "{member} の種別（{kind}）にはこの値がない。"}
more_terms: {en: "Further terms that are not known: {count}.", ja: "ほかに {count} 件の値が不明である。"}
no_row: {en: "No row is listed for: {link}.", ja: "{link}に当たる行がない。"}
no_matching_row: {en: "No row meets {where} among: {link}.", ja: "{link}のうち、{where} を満たす行がない。"}
rows_disagree: {en: "The rows do not agree ({link}): {values}.", ja: "{link}の値が行によって異なる（{values}）。"}
assumed_by: {en: "{members}: {text}", ja: "{members}：{text}"}
group_open: {en: "Not all may be listed: {link}.", ja: "{link}がすべて入力されているとは限らない。"}
group_unsettled: {en: "These are not each in a known place of their own, or give no result together: {link}.", ja: "{link}の位置が不明か重複している、または全体として値が求まらない。"}
change: {en: "{title}: {becomes} at {new} (now {now})", ja: "{title}：{now} → {new} で {becomes}"}
no_change: {en: No single input turns it., ja: 1つの入力の変更では変わらない。}
more: {en: "… and {count} more", ja: "… ほか {count} 件"}
go_on:
  en: "--rule ID opens a quantity, --member ID another member, and --full the whole tree."
  ja: "--rule ID で個々の量を、--member ID で他の部材を、--full で計算の全体を表示します。"
no_member: {en: "{structure} has no member '{member}'.{hint}", ja: "{structure} に部材「{member}」はありません。{hint}"}
no_rule: {en: "the kind {kind} has no rule '{rule}'.{hint}", ja: "種別 {kind} に規則「{rule}」はありません。{hint}"}
see_list: {en: "See: retrofit rules list", ja: "一覧：retrofit rules list"}
# The whole tree.
holds: {en: "yes", ja: 成立}
holds_not: {en: "no", ja: 不成立}
undecided: {en: undecided, ja: 未確定}
above: {en: "{value} (above)", ja: "{value}（前出）"}
row: {en: "row {row}", ja: "行 {row}"}
matched: {en: "row {row} matched: ", ja: "行 {row} に該当： "}
typed_at: {en: "{origin}: {file}, row {row}, column '{column}'", ja: "{origin}：{file} {row} 行、列「{column}」"}
other_members: {en: "other members, with --member: {members}", ja: "他の部材（--member で指定）：{members}"}
every_change: {en: "What would change this, one input at a time:", ja: "判定が変わる値（入力を1つずつ変えた場合）："}
input: {en: input, ja: 入力}
now: {en: now, ja: 現在の値}
nearest: {en: nearest value that changes it, ja: 判定が変わる最も近い値}
steady: {en: "No value tried changes it alone: {names}", ja: "単独では判定を変えない入力：{names}"}
load_shared:
  en: "If {lines} were fixed too, to share the load (temperature and creep are not checked), the piers would need:"
  ja: "{lines} も固定して反力を分散する場合（温度・クリープの影響は未照査）の橋脚の対策："
