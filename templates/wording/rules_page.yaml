# The app's pages of rules.
heading: {en: Rules and their audit, ja: 規則と監査}
of_this_run: {en: Rules of this run, ja: この実行の規則}
all_rules: {en: All rules, ja: 規則の一覧}
now: {en: "No run: the present rules", ja: 実行なし（現在の規則）}
fault:
  en: Nothing can be assessed until this is put right, and the present sign-offs are not shown.
  ja: これを直すまで照査はできず、現在の照合記録も表示されません。
orphan:
  en: "{rule} has a sign-off, but is no longer a rule. Add its overlay again, or withdraw the sign-off."
  ja: "{rule} には照合記録がありますが、この規則は現在ありません。オーバーレイを戻すか、記録を取り消してください。"

# The audit.
no_run:
  en: These are the workspace's rules. Choose or make a run to see which of them decided its results.
  ja: 作業フォルダの現在の規則です。照査を実行するか実行日時を選ぶと、結果を左右した規則を調べられます。
audit_lead:
  en: An audit finds which rules decided this run, and lists those to look up first. It changes no result, and may take some minutes.
  ja: 監査を行うと、この実行の結果を左右した規則と、先に原典と照合すべき規則がわかります。結果は変更しません。数分かかることがあります。
audit: {en: Audit this run, ja: この実行を監査}
audit_again: {en: Audit again, ja: 再監査}
full_audit: {en: Size them all again, ja: すべて再計算して監査}
audit_changed: {en: A file of this audit has been changed or removed. Press “Audit again”., ja: 監査のファイルが変更または削除されています。「再監査」を押してください。}
on_checked:
  en: "Of {total} results, those that rest on checked rules alone as the worklist is confirmed:"
  ja: "判定・区分 {total} 件のうち、作業リストの照合を進めたときに照合済みの規則のみによる件数："
at_the_audit: {en: At the audit, ja: 監査時点}
how_to_sign:
  en: Sign a rule off on its page, or fill in worklist.xlsx and drop it among the files.
  ja: 照合の結果は各規則のページで記録するか、worklist.xlsx に記入してファイルの画面で取り込みます。
lower_bounds:
  en: "The counts of measures are lower bounds. Structures sized again under each probe: {resized}. For the other {others}, a measure counts only where it no longer passes or the verdict changes."
  ja: "補強案の変化の数は下限値です。試算ごとに補強量を再計算したのは {resized} 構造物で、残る {others} 構造物は、補強案が成立しなくなるか判定が変わる場合のみを数えています。"

# The list.
search: {en: Search, ja: 検索}
search_hint: {en: "Words of an id, a title or a source", ja: ID・名称・出典（空白で区切って複数可）}
long_search: {en: "A search may have at most {limit} characters.", ja: "検索語は {limit} 文字までです。"}
any: {en: Any, ja: すべて}
signoff: {en: Sign-off, ja: 照合}
unsigned: {en: not signed off, ja: 照合記録なし}
lapsed: {en: sign-off lapsed, ja: 照合が失効}
count: {en: "Rules: {count}", ja: "{count} 件"}
by_influence: {en: "Rules: {count}, most influential first", ja: "{count} 件（影響の大きい順）"}
none_found: {en: No rule matches., ja: 該当する規則はありません。}
source: {en: Source, ja: 出典}
its_default: {en: " (default)", ja: （既定値）}
column_governs: {en: Results it governs, ja: 支配する結果}
blank_counts:
  en: A blank is not 0. Only numerical rules are probed, and resting results are counted only for the rules on the worklist.
  ja: 空欄は 0 ではありません。試算は数値を与える規則のみ、依存する結果は作業リストの規則のみ数えています。
previous: {en: Previous, ja: 前へ}
next: {en: Next, ja: 次へ}

# One rule.
for_kinds: {en: "(for: {kinds})", ja: "（対象：{kinds}）"}
is_input: {en: This is an input., ja: 入力項目です。}
is_linked: {en: "It comes from other rows: {formula}.", ja: "他の行から求める値です：{formula}。"}
if_blank: {en: "If it is blank: {value}", ja: "空欄の場合：{value}"}
input: {en: input, ja: 入力}
graph: {en: Its place in the graph, ja: 規則のつながり}
uses: {en: "What it uses ({count})", ja: "この規則が使うもの（{count}）"}
users: {en: "What uses it ({count})", ja: "この規則を使うもの（{count}）"}
more: {en: "and {count} more", ja: "ほか {count} 件"}
decided: {en: What it decided, ja: この規則が左右した構造物}
structure: {en: Structure / member, ja: 構造物／部材}
effect: {en: Effect, ja: 影響}
as_it_is: {en: Now, ja: 現在}
lower: {en: If lower, ja: 値を下げると}
higher: {en: If higher, ja: 値を上げると}
effect_governs: {en: Governs, ja: 支配する照査}
effect_verdict: {en: Verdict, ja: 判定}
effect_class: {en: Class, ja: 区分}
effect_measure: {en: Measure, ja: 補強案}
no_longer_passes: {en: No longer passes, ja: 成立しなくなる}
another: {en: Changes with the verdict, ja: 判定とともに変わる}
ok_lost: {en: "OKs lost: {count}", ja: "OK でなくなる部材：{count}"}
top_moved: {en: "Leave the top of the ranking: {count}", ja: "上位から外れる構造物：{count}"}
governs_none: {en: It is the governing check of no member., ja: この規則が支配する部材はありません。}
changed_none: {en: Its probe changed no result., ja: 試算で変わる結果はありませんでした。}
only_governing:
  en: Without an audit, only the members that it governs are known.
  ja: 監査の前は、この規則が支配する部材だけを示します。
not_probed:
  en: "It was not probed: it gives no number, or is internal, or is geometry or statics."
  ja: 数値を与えない規則、内部の規則、幾何・力学の関係は試算の対象外です。
not_reached:
  en: is not among the steps shown here. It may act only through the measure, a typed range, or a branch that the probe opens.
  ja: は、ここに示す計算過程には現れません。補強案、範囲で入力した値、または試算で切り替わる分岐を通じて影響している可能性があります。

# Its sign-off.
hint_source: {en: "Our manual, p. 41", ja: 例：設計要領 p.41}
hint_name: {en: A name or a role, ja: 氏名または部署}
hint_date: {en: "2026-04-01", ja: 例：2026-04-01、R8.4.1}
hint_remark: {en: Optional, ja: 任意}
record: {en: Record, ja: 記録する}
withdraw: {en: Withdraw the sign-off, ja: 記録を取り消す}
applies: {en: "It applies to the members' form at once, and to the next run.", ja: 部材の入力画面にはすぐに、結果には次の実行から反映されます。}
passed_over: {en: "Does not count:", ja: 採用されない記録：}
from_file: {en: "From {file}, row {row}. To change it, upload that file again.", ja: "{file} の {row} 行。変更するには、そのファイルを取り込み直してください。"}
correct_it:
  en: No OK is given on this rule until an overlay corrects it. Edit the outline, and drop it among the files. Overlays apply in the order of their names, so name it to come last.
  ja: オーバーレイで訂正するまで、この規則に依存する OK は保留されます。ひな形を編集し、ファイルの画面で取り込んでください。オーバーレイは名前の順に適用されるため、最後になる名前にします。
outline: {en: Download the overlay's outline, ja: 訂正用のひな形をダウンロード}
none_wrong: {en: No rule is marked wrong., ja: 誤りと指摘された規則はありません。}
differs: {en: "This rule has changed since the run, so it cannot be signed here.", ja: この規則は実行の後で変更されているため、ここでは記録できません。}
is_gone: {en: "The workspace cannot give this rule now, so it cannot be signed.", ja: 現在の作業フォルダではこの規則を読み込めないため、記録できません。}
see_present: {en: See it as it is now, ja: 現在の内容を見る}
rule_changed:
  en: The rule has changed since this page was opened, so nothing was recorded. Open it again.
  ja: このページを開いた後で規則が変更されたため、記録していません。開き直してください。
signed_elsewhere:
  en: This rule's sign-off has changed since this page was opened, so nothing was recorded. Open it again.
  ja: このページを開いた後でこの規則の照合記録が変更されたため、記録していません。開き直してください。
