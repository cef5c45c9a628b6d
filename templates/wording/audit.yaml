# What diff, verify, rules show and rules check find.
ends_hold: {en: the end values hold, ja: 端の値を用いる}
out_of_range: {en: out of range, ja: 適用範囲外}
if: {en: "if {condition}", ja: "{condition} のとき"}
otherwise: {en: otherwise, ja: 上記以外}
unset: {en: "unknown, until an overlay or a column gives it", ja: 未設定（オーバーレイまたは入力表の列で与える）}
output_of: {en: "{name} of {call}", ja: "{call} の {name}"}
missing:
  en: "{name}: missing"
  ja: "{name}: ファイルがありません"
changed_file:
  en: "{name}: changed since the run, as its hash differs"
  ja: "{name}: ハッシュ値が異なります。実行後に変更されています"
cannot_evaluate:
  en: "the run cannot be evaluated again: {cause}"
  ja: "再計算できません: {cause}"
no_table:
  en: cannot be read as a table
  ja: 表として読めません
other_shape:
  en: "has {rows} rows and {columns} columns, where the rules give {new_rows} and {new_columns}, or other headers"
  ja: "{rows} 行 {columns} 列ですが、再計算では {new_rows} 行 {new_columns} 列です。または見出しが異なります"
changed_cell:
  en: "row {row} ({subject}), {column}: stored '{stored}', the rules give '{computed}'"
  ja: "{row} 行目（{subject}）、{column}: 保存値は「{stored}」、再計算では「{computed}」です"
more_rows:
  en: "{column}: {count} more rows differ"
  ja: "{column}: ほかに {count} 行が異なります"
given:
  en: "given {column}: {cause}"
  ja: "given の {column}: {cause}"
unread:
  en: "no rule reads: {columns}"
  ja: "どの規則も使わない項目です: {columns}"
no_result:
  en: "'{name}' is no result of this member.{hint}"
  ja: "「{name}」はこの部材の結果にありません。{hint}"
check_kind:
  en: Check its kind and inputs.
  ja: 種別と入力値を確認してください。
unexpected:
  en: "{name} is {found}, expected {expected}"
  ja: "{name} は {found} ですが、期待値は {expected} です"
expected_unit:
  en: "'{expected}' must be {wanted}."
  ja: "「{expected}」は{wanted}でなければなりません。"
only_second:
  en: only in the second run
  ja: 2 つ目の結果にだけあります
only_first:
  en: only in the first run
  ja: 1 つ目の結果にだけあります
together:
  en: "no one change moves the {aspects}; several of these do together: {together}"
  ja: "{aspects} は単独の変更では変わりません。次の変更の組合せによるものです: {together}"
unreproduced:
  en: its stored results do not follow from its stored inputs in this release. Run retrofit verify
  ja: このバージョンでは、保存された入力から保存された結果を再現できません。retrofit verify を実行してください
displaced:
  en: its own score is unchanged; other structures moved its rank
  ja: この構造物の評点は変わらず、他の構造物の変化で順位が動きました
added:
  en: added
  ja: 追加
removed:
  en: removed
  ja: 削除
changed:
  en: changed
  ja: 変更
blank:
  en: blank
  ja: 空欄
to:
  en: " to "
  ja: ～
ledger_row:
  en: ledger row
  ja: 台帳の行
titled: {en: '{name} "{title}"', ja: "{name}「{title}」"}
no_longer_wrong: {en: no longer marked wrong, ja: 誤りの指摘を取消し}
rows: {en: rows, ja: 行}
built_in: {en: built-in, ja: 組み込み}
valid: {en: valid, ja: 読込みの可否}
element_id: {en: element_id, ja: 部位番号}
holds: {en: "true", ja: はい}
does_not_hold: {en: "false", ja: いいえ}
many_rules:
  en: "{count} differ, as between releases"
  ja: "{count} 件が異なります（バージョンの違いなど）"
no_name:
  en: "there is no rule or input '{name}'.{hint}"
  ja: "「{name}」という規則も入力項目もありません。{hint}"
link_all: {en: To all rows of those kinds in the structure, ja: 同じ構造物にある、対象種別のすべての行へ}
link_by: {en: "To the element that this row names in {column}", ja: "この行が {column} で指定する部位へ"}
link_naming: {en: "To the rows that name this element in {column}", ja: "{column} でこの部位を指定している行へ"}
link_same: {en: "To the rows that have the same {column}", ja: "{column} が同じ行へ"}
any_kind: {en: any, ja: すべて}
no_rule:
  en: "there is no rule '{rule}'.{hint}"
  ja: "規則「{rule}」はありません。{hint}"
unread_row:
  en: "{group}: its row could not be read, so no rule was evaluated."
  ja: "{group}: 行を読み込めなかったため、規則を評価していません。"
