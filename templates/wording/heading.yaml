# Headings and labels in the terminal, which are looked up by their English.
priority: {en: priority, ja: 優先順位}
structure_id: {en: structure_id, ja: 構造物番号}
member_id: {en: member_id, ja: 部材番号}
verdict: {en: verdict, ja: 判定}
screening: {en: screening, ja: スクリーニング}
governing_member: {en: governing_member, ja: 支配部材}
recommendation: {en: recommendation, ja: 推奨する対策}
name: {en: name, ja: 名称}
reason: {en: reason, ja: 理由}
structures: {en: Structures, ja: 構造物}
members_total: {en: Members, ja: 部材}
column: {en: column, ja: 列}
read_as: {en: read as, ja: 入力項目}
examples: {en: examples, ja: 例}
headers: {en: headers, ja: 見出し}
mapping: {en: mapping, ja: 対応表}
vocabulary: {en: vocabulary, ja: 組み込みの用語集}

measure: {en: measure, ja: 対策}
members: {en: members, ja: 部材}
input: {en: input, ja: 入力項目}
default: {en: default, ja: 既定値}
rules: {en: rules, ja: 規則}

moment: {en: "moment [kN*m]", ja: "曲げモーメント [kN*m]"}
shear: {en: "shear [kN]", ja: "せん断力 [kN]"}
axial_force: {en: "axial_force [kN]", ja: "軸力 [kN]"}

mean: {en: mean, ja: 平均値}
design: {en: design, ja: 設計値}
table: {en: table, ja: 表}
value: {en: value, ja: 値}
agree: {en: agree, ja: 一致}
largest_difference: {en: largest difference, ja: 最大の差}
tolerance: {en: tolerance, ja: 許容差}
kind: {en: kind, ja: 種別}
method: {en: method, ja: 算定法}
n: {en: n, ja: 試験体数}
test_calculated: {en: test/calculated, ja: 実験値/計算値}
cov: {en: CoV, ja: 変動係数}
least: {en: least, ja: 最小}
on_the_safe_side: {en: on the safe side, ja: 安全側の割合}
observed_calculated: {en: observed \ calculated, ja: 実験 / 計算}
no_mode: {en: no mode, ja: 判定なし}

rule: {en: rule, ja: 規則}
form: {en: form, ja: 形式}
unit: {en: unit, ja: 単位}
evidence: {en: evidence, ja: 根拠の区分}
title: {en: title, ja: 名称}
kinds: {en: kinds, ja: 種別}
symbol: {en: symbol, ja: 記号}
note: {en: note, ja: 注記}
link: {en: link, ja: リンク}
from_kinds: {en: from kinds, ja: リンク元}
to_kinds: {en: to kinds, ja: リンク先}
ordered_by: {en: ordered by, ja: 並び順}
complete_if: {en: complete if, ja: 完備の条件}
followed_by: {en: followed by, ja: 使用箇所}
used_by: {en: used by, ja: 参照元}
range: {en: range, ja: 範囲}
also_read_as: {en: also read as, ja: 別名}
if_blank: {en: if blank, ja: 空欄の場合}
defined_at: {en: defined at, ja: 定義位置}
applies_when: {en: applies when, ja: 適用条件}
valid_when: {en: valid when, ja: 適用範囲}
table_of: {en: table of, ja: 表の変数}
points: {en: points, ja: 点}
outside: {en: outside, ja: 範囲外}
evaluated_in: {en: evaluated in, ja: 式中の単位}
source: {en: source, ja: 出典}
signoff: {en: sign-off, ja: 照合記録}
overlay: {en: overlay, ja: オーバーレイ}
verdicts: {en: verdicts, ja: 判定の変化}
measures_changed: {en: measures, ja: 補強案の変化}
classes: {en: classes, ja: 区分の変化}
resting: {en: resting, ja: 依存する結果}
budget: {en: budget, ja: 予算}
spent: {en: spent, ja: 計上額}
completed: {en: completed, ja: 完了橋数}
year: {en: year, ja: 年度}
step: {en: step, ja: 工程}
cost: {en: cost, ja: 費用}
why: {en: why, ja: 理由}
