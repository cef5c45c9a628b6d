# What is wrong in a rule file, an overlay, a setting or any other YAML file.
did_you_mean: {en: " Did you mean '{match}'?", ja: "「{match}」の誤りではありませんか。"}
choose_from: {en: " Choose from: {known}.", ja: "次から選んでください: {known}"}
next_sentence: {en: " {sentence}", ja: "{sentence}"}
and: {en: " and ", ja: " と "}
bad_field: {en: the braces cannot be read, ja: 波かっこの書き方が正しくありません。}
add_source:
  en: "Add one, such as source: {{ref: owner, at: design manual}}."
  ja: "source: {{ref: owner, at: 設計要領}} のように出典を追加してください。"
add_evidence:
  en: "Add one of: published, reconstructed, secondary, recalled, policy."
  ja: published、reconstructed、secondary、recalled、policy のいずれかを追加してください。
pairs: {en: "key: value pairs", ja: "「キー: 値」の形式"}
list: {en: a list, ja: リスト}
not_text:
  en: is not text in UTF-8, CP932, EUC-JP or UTF-16
  ja: UTF-8、CP932、EUC-JP、UTF-16 のいずれでも読めません
ambiguous_text:
  en: "could be '{cp932}' in CP932 or '{euc}' in EUC-JP"
  ja: "CP932 の「{cp932}」とも EUC-JP の「{euc}」とも読めます"
file_too_large:
  en: "the file is larger than {limit} MiB. Split it."
  ja: "ファイルが {limit} MiB を超えています。分割してください。"
unreadable:
  en: "cannot be read: {cause}."
  ja: "読み込めません（{cause}）。"
save_as_utf8:
  en: "{cause}. Save it as UTF-8."
  ja: "{cause}。UTF-8 で保存してください。"
second_document:
  en: a second document starts here. Keep one to a file.
  ja: ここから 2 つ目の文書が始まっています。1 ファイルには 1 つだけにしてください。
yaml_hint:
  en: "Check the indentation (spaces only), and quote text that holds ': ' or starts with a sign or a quote."
  ja: "字下げ（半角スペースのみ）を確認し、「: 」を含む文字列や、記号・引用符で始まる文字列は引用符で囲んでください。"
not_yaml:
  en: "not valid YAML: {cause}. {hint}"
  ja: "YAML として読めません（{cause}）。{hint}"
control_characters:
  en: "not valid YAML: it holds control characters. Save it as plain text."
  ja: 制御文字を含むため、YAML として読めません。テキスト形式で保存してください。
empty:
  en: the file is empty.
  ja: ファイルが空です。
too_deep:
  en: "nested more than {limit} levels deep."
  ja: "入れ子が {limit} 段を超えています。"
no_anchor:
  en: "*{anchor} names no anchor that is complete above it."
  ja: "*{anchor} に対応するアンカーが、これより上で定義されていません。"
many_aliases:
  en: "aliases expand to more than {limit:,} values. Write fewer of them."
  ja: "エイリアスを展開すると値が {limit:,} 個を超えます。数を減らしてください。"
key_not_text:
  en: a key must be plain text.
  ja: キーは文字列で書いてください。
key_twice:
  en: "'{key}' is already given at line {line}. Remove or rename one."
  ja: "「{key}」は {line} 行目にもあります。一方を削除するか、名前を変えてください。"
bad_merge:
  en: "<< must be followed by key: value pairs."
  ja: "<< の後には「キー: 値」を書いてください。"
declared_twice:
  en: "'{name}' is already among the {section}. Rename it, or change it in an overlay."
  ja: "「{name}」は {section} で定義済みです。名前を変えるか、オーバーレイで変更してください。"
bad_name:
  en: "'{name}' cannot be a name. Use lower-case letters, digits and _, and no word of the language."
  ja: "「{name}」は名前に使えません。英小文字、数字、_ を使い、予約語は避けてください。"
pack_and_packs:
  en: the file has both 'pack' and 'packs'. Keep one.
  ja: pack と packs の両方があります。どちらか一方にしてください。
write_rule_id:
  en: Write pack.name in lower case, or give a 'pack'.
  ja: 英小文字で「パック名.名前」と書くか、pack を指定してください。
bad_rule_id:
  en: "'{rule_id}' is not a rule id.{hint}"
  ja: "「{rule_id}」は規則 ID として使えません。{hint}"
no_definition:
  en: no definition
  ja: なし
one_form:
  en: "{rule_id} has {found}. Give exactly one of: {forms}."
  ja: "{rule_id} には次のうち 1 つだけを書いてください: {forms}（現在: {found}）"
no_kind:
  en: "'{kind}' is not a kind.{hint}"
  ja: "「{kind}」という種別はありません。{hint}"
add_it:
  en: Add it.
  ja: 追加してください。
new_rule_lacks:
  en: "{id} is a new rule and has no '{lacks}'.{hint}"
  ja: "{id} は新しい規則ですが、{lacks} がありません。{hint}"
defined_twice:
  en: "{id} is already defined for {kind} at {place}. Change it in an overlay."
  ja: "{kind} の {id} は {place} で定義済みです。オーバーレイで変更してください。"
form_changed:
  en: "{id} is a {was} at {place}, and cannot become a {now}. Keep its form."
  ja: "{id} は {place} で {was} として定義されており、{now} には変更できません。同じ形式で書いてください。"
input_not_rule:
  en: "'{rule_id}' is an input, not a rule. Give it as a column of the inventory."
  ja: "「{rule_id}」は規則ではなく入力項目です。入力表の列で与えてください。"
no_rule:
  en: "there is no rule '{rule_id}'.{hint}"
  ja: "規則「{rule_id}」はありません。{hint}"
see_rules:
  en: "See: retrofit rules list"
  ja: retrofit rules list で一覧を確認してください。
no_value:
  en: the value is missing. Write RULE=VALUE.
  ja: 値がありません。「規則=値」の形で指定してください。
not_plain:
  en: "'{text}' is not a plain value. Write a number with its unit, or use 'formula'."
  ja: "「{text}」は定数ではありません。単位付きの数値を書くか、formula を使ってください。"
not_a_number:
  en: "{text} is not a number. Write one, with its unit."
  ja: "{text} は数値ではありません。単位付きの数値を書いてください。"
range_unit:
  en: "'{text}' must be {wanted}. Give each end its unit."
  ja: "「{text}」は{wanted}でなければなりません。上限と下限の両方に単位を付けてください。"
empty_range:
  en: the range is empty. Write the lower end first.
  ja: 範囲が空です。下限を先に書いてください。
types_differ:
  en: "{id} has another type or unit at {place}. Make them agree."
  ja: "{id} の型または単位が {place} の定義と異なります。そろえてください。"
use_or_remove:
  en: Use it in a rule, or remove it.
  ja: いずれかの規則で使うか、削除してください。
unused:
  en: "no check, advisory or output uses {id}, so it would change nothing.{hint}"
  ja: "{id} はどの規則からも使われておらず、結果に影響しません。{hint}"
working_of_no_kind:
  en: "it is not a kind.{hint}"
  ja: "この名前の種別はありません。{hint}"
unknown_name:
  en: "'{name}' is neither an input nor a rule.{hint}"
  ja: "「{name}」という入力項目も規則もありません。{hint}"
not_a_link:
  en: "'{by}' is not an input of the type member."
  ja: "「{by}」は member 型の入力項目ではありません。"
not_a_rule:
  en: "'{unknown}' is not a rule.{hint}"
  ja: "「{unknown}」という規則はありません。{hint}"
add_to_sources:
  en: Add it under 'sources', or cite 'owner'.
  ja: sources に追加するか、owner を出典としてください。
no_source:
  en: "{name}: '{ref}' is not in the bibliography.{hint}"
  ja: "{name}: 出典「{ref}」は文献一覧にありません。{hint}"
add_to_terms:
  en: Add its wording under 'terms'.
  ja: terms に表記を追加してください。
no_term:
  en: "'{code}' is neither a number nor a known term.{hint}"
  ja: "「{code}」は数値でも登録済みの用語でもありません。{hint}"
choices_go_together:
  en: "'type: choice' and 'choices' go together. Give both or neither."
  ja: "type: choice と choices は、両方を書くか両方を省いてください。"
needs_range:
  en: "a numeric input needs its plausible 'range'. Add range: [lowest, highest]."
  ja: "数値の入力項目には、取り得る範囲が必要です。range: [下限, 上限] を追加してください。"
not_an_input:
  en: "'{unknown}' is not an input.{hint}"
  ja: "「{unknown}」という入力項目はありません。{hint}"
default_no_choice:
  en: "the default is not a choice.{hint}"
  ja: "既定値が選択肢にありません。{hint}"
result_type:
  en: "'{key}' must name a rule that is {wanted}."
  ja: "{key} には、結果が{wanted}である規則を指定してください。"
needs_check:
  en: a kind of member needs a 'check' or a 'verdict' rule, and a structure has none.
  ja: 部材の種別には check または verdict の規則が必要です。構造物の種別には書けません。
cycle:
  en: "the rules form a cycle: {path} -> {id}. Remove one of these uses."
  ja: "規則の参照が循環しています: {path} -> {id}。いずれかの参照を外してください。"
verdict_cycle:
  en: "{id} counts in the verdict of a {kind}, but rests on {fed} of the {other}, which that verdict feeds through decided(). Write it as a rule of the {other}, or as a 'requires' of the whole structure (applies_to: [{structure}]). The cycle is {path}."
  ja: "{id} は {kind} の判定に含まれますが、その判定を decided() で受け取る {other} の {fed} に依存しています。{other} の規則とするか、構造物全体（applies_to: [{structure}]）の requires として書いてください。循環: {path}。"
no_check_here:
  en: "{id}: the kind {kind} can have no '{form}', as only members are checked. Write the condition under 'requires', which withholds an ok until it holds, or apply the rule to a kind of member."
  ja: "{id}: 照査の対象は部材だけなので、種別 {kind} に {form} は書けません。条件を requires に書く（成り立つまで ok を保留します）か、部材の種別の規則にしてください。"
long_chain:
  en: "more than {limit} rules depend on one another in a chain. Merge some."
  ja: "規則の参照が {limit} 段を超えて連なっています。いくつかをまとめてください。"
not_for_kind:
  en: "{rule_id} is not defined for the kind {kind}. Check 'applies_to' of both."
  ja: "{rule_id} は種別 {kind} には定義されていません。両方の applies_to を確認してください。"
declare_it:
  en: Declare it as an input or a rule.
  ja: 入力項目または規則として定義してください。
outside_range:
  en: "{value} is outside the rule's range, {range}."
  ja: "{value} はこの規則の範囲（{range}）を外れています。"
check_form:
  en: a check is 'demand <= limit' or 'provided >= required'. Write one of these.
  ja: check は「応答値 <= 制限値」または「保有量 >= 必要量」の形で書いてください。
needs_note:
  en: "the {form} has no 'note'. Add what the user is to be told."
  ja: "この {form} には note がありません。利用者に示す説明を追加してください。"
needs_blame:
  en: a guard needs 'blame', the full name of the column to report. Add it.
  ja: guard には、問題として示す列の正式名を blame に書いてください。
needs_otherwise:
  en: the table does not end with 'otherwise'. Add a last row for every other case.
  ja: 表が otherwise で終わっていません。その他の場合の行を最後に追加してください。
row_form:
  en: each row needs 'when' and 'then'; only the last has 'otherwise' instead.
  ja: 各行には when と then が必要です。最後の行だけは、代わりに otherwise を書いてください。
rows_share_name:
  en: "two rows are named '{name}'. Rename one."
  ja: "「{name}」という名前の行が 2 つあります。一方の名前を変えてください。"
needs_why:
  en: "the row '{name}' has no 'why'. Add the reason that the report gives."
  ja: "行「{name}」に why がありません。計算書に示す理由を追加してください。"
bad_verdict:
  en: "a verdict is ok or ng, not '{text}'."
  ja: "判定は ok または ng です。「{text}」は使えません。"
values_for_choices:
  en: "'values' must have one entry for each choice of {of}: {choices}."
  ja: "values には {of} の選択肢ごとに値を 1 つ書いてください: {choices}"
few_points:
  en: a table needs two or more 'points', or 'values' for each choice.
  ja: 表には 2 点以上の points、または選択肢ごとの values が必要です。
points_order:
  en: the points are not in rising order. Sort them by their first value.
  ja: points が昇順ではありません。1 つ目の値の小さい順に並べてください。
no_procedure:
  en: "'{call}' is not a procedure.{hint}"
  ja: "「{call}」という計算手順はありません。{hint}"
no_argument:
  en: "{call} takes no '{name}'.{hint}"
  ja: "{call} に引数「{name}」はありません。{hint}"
absent_arguments:
  en: "{call} also needs: {absent}. Add each under 'with'."
  ja: "{call} の引数が足りません: {absent}。with に追加してください。"
not_a_call:
  en: "'{of}' is not a procedure call. Name a rule that has 'procedure'."
  ja: "「{of}」は計算手順の呼び出しではありません。procedure を持つ規則を指定してください。"
no_output:
  en: "{procedure} gives no '{name}'.{hint}"
  ja: "{procedure} に出力「{name}」はありません。{hint}"
bad_gives:
  en: "'gives' goes with 'evaluated_in', and must convert to 'unit'. Check both."
  ja: gives は evaluated_in と組で使い、unit に換算できる単位にしてください。
still_has_unit:
  en: "the empirical formula is still {found}. List each name under 'evaluated_in'."
  ja: "実験式の結果が{found}のままです。式中の名前をすべて evaluated_in に挙げてください。"
unit_differs:
  en: "the result is {found}, but 'unit' says {declared}. Check the units."
  ja: "結果は{found}ですが、unit の指定は{declared}です。単位を確認してください。"
field_type:
  en: "{{{field}}} is neither a number nor a choice. Use it in 'when'."
  ja: "{{{field}}} は数値でも選択肢でもありません。when の中で使ってください。"
field_form:
  en: "'{text}': {cause}. Write a field as {{spans}} or {{bridge_length:.0f}}."
  ja: "「{text}」: {cause}差し込む値は {{spans}} や {{bridge_length:.0f}} の形で書いてください。"
columns_and_rows:
  en: "{name}: 'columns' and 'rows' go together, in place of 'values' or 'points'. Give both."
  ja: "{name}: columns と rows は、values や points の代わりに組で使います。両方を書いてください。"
row_length:
  en: "{name}: row {key} has {cells} cells for {columns} columns. Give one for each."
  ja: "{name}: {columns} 列の表ですが、行 {key} の値は {cells} 個です。各列に 1 つずつ書いてください。"
unexpected_token:
  en: "unexpected {token}. Is an operator missing, or a unit misspelt?"
  ja: "{token} を解釈できません。演算子の抜けや単位の誤記がないか確認してください。"
write_equals:
  en: Write == to compare.
  ja: 比較には == を使ってください。
write_ascii:
  en: Use plain ASCII letters, digits and signs.
  ja: 半角の英数字と記号で書いてください。
unexpected_character:
  en: "unexpected {character!r}. {hint}"
  ja: "{character!r} は使えません。{hint}"
huge_number:
  en: "{text} is too large a number."
  ja: "{text} は数値として大きすぎます。"
long_expression:
  en: the expression is too long to review. Split it into rules.
  ja: 式が長すぎます。複数の規則に分けてください。
the_end:
  en: the end
  ja: 式の終わり
expected_sign:
  en: "expected '{sign}' but found {found}. Check the parentheses."
  ja: "'{sign}' があるはずの位置に {found} があります。かっこの対応を確認してください。"
deep_expression:
  en: the expression is nested too deeply. Split it into rules.
  ja: 式の入れ子が深すぎます。複数の規則に分けてください。
ambiguous_power:
  en: "'{number} {unit}^' is ambiguous. Write 5 mm2, or (5 mm)^2."
  ja: "「{number} {unit}^」は 2 通りに読めます。5 mm2 または (5 mm)^2 のように書いてください。"
ends_early:
  en: the expression ends too early. A number or a name must follow.
  ja: 式が途中で終わっています。続けて数値か名前を書いてください。
expected_value:
  en: "unexpected '{token}'. A number or a name belongs here."
  ja: "ここに「{token}」は書けません。数値か名前を書いてください。"
takes_one_name:
  en: "{function}() takes one name, as in {function}(shear_span)."
  ja: "{function}() には、{function}(shear_span) のように名前を 1 つ指定してください。"
no_function:
  en: "'{function}' is not a function.{hint}"
  ja: "「{function}」という関数はありません。{hint}"
from_to:
  en: "{least} to {most}"
  ja: "{least}～{most}"
argument_count:
  en: "{function}() takes {wanted} argument(s), not {found}."
  ja: "{function}() の引数は {wanted} 個ですが、{found} 個あります。"
boolean:
  en: true or false
  ja: 真偽値
choice:
  en: a choice
  ja: 選択肢
procedure:
  en: a procedure call
  ja: 計算手順の呼び出し
check_units:
  en: Check the units.
  ja: 単位を確認してください。
check_names:
  en: Check the names and the operators.
  ja: 名前と演算子を確認してください。
wrong_type:
  en: "'{text}' is {found}, but must be {wanted}. {hint}"
  ja: "「{text}」は{found}ですが、{wanted}でなければなりません。{hint}"
give_units:
  en: Give each number its unit.
  ja: それぞれの数値に単位を付けてください。
one_type:
  en: Both must be of one type.
  ja: 型をそろえてください。
mixed_types:
  en: "'{first}' is {shared}, but '{other}' is {found}. {hint}"
  ja: "「{first}」は{shared}ですが、「{other}」は{found}です。{hint}"
call_as_value:
  en: "'{id}' is a procedure call. Name one of its results in an 'output' rule."
  ja: "「{id}」は計算手順の呼び出しです。output の規則で結果を 1 つ取り出してください。"
cannot_count_in:
  en: "'{id}' is {declared}, so it cannot be evaluated in {unit}."
  ja: "「{id}」は{declared}のため、{unit} では評価できません。"
no_order:
  en: "only numbers have an order, in '{text}'. Use == or !=."
  ja: "「{text}」: 大小を比べられるのは数値だけです。== または != を使ってください。"
never:
  en: "the value is never '{code}'.{hint}"
  ja: "この値が「{code}」になることはありません。{hint}"
operand_type:
  en: "'{text}' is {found}, not a number. Use a decision table to branch."
  ja: "「{text}」は{found}であり、数値ではありません。場合分けには decision を使ってください。"
power_unit:
  en: "'{text}' has no unit, as its base is {base}. If the formula is empirical, state its units under 'evaluated_in'."
  ja: "「{text}」は底が{base}のため、単位が定まりません。実験式であれば、evaluated_in に単位を指定してください。"
no_unit:
  en: "'{typed}' is not a known unit.{hint}"
  ja: "「{typed}」は単位として読めません。{hint}"
pure_number:
  en: a pure number
  ja: 無次元量
in_unit:
  en: "in {unit}"
  ja: " {unit} 単位の量"
the_file:
  en: the file
  ja: このファイル
unknown_key:
  en: "'{key}' is not a key of {owner}.{hint}"
  ja: "「{key}」は {owner} のキーではありません。{hint}"
quote_commas:
  en: Quote text that has a comma.
  ja: カンマを含む文字列は引用符で囲んでください。
missing_key:
  en: "{owner} has no '{key}'. {remedy}"
  ja: "{owner} に「{key}」がありません。{remedy}"
wrong_shape:
  en: "{key} must be {shape}. Check the indentation."
  ja: "{key} は{shape}で書いてください。字下げを確認してください。"
wrong_value:
  en: "{key}: {cause}, not {found!r}."
  ja: "{key}: {cause}（現在の値: {found!r}）。"
# Links
takes_link:
  en: "{function}() takes a link and one expression, as in {function}(piers, width)."
  ja: "{function}() には、{function}(piers, width) のようにリンクと式を 1 つずつ指定してください。"
no_link:
  en: "the kind {kind} has no link '{name}'.{hint}"
  ja: "種別 {kind} に「{name}」というリンクはありません。{hint}"
one_way_to_link:
  en: "a link has at most one of by, naming and same."
  ja: "リンクに指定できるのは by、naming、same のいずれか 1 つです。"
one_relation:
  en: "an input's formula must be one function across a link, as in count(pier_rows). Make anything else a rule."
  ja: "入力項目の formula には、count(pier_rows) のようなリンクをたどる関数を 1 つだけ書けます。それ以外は規則にしてください。"
needs_order:
  en: "{function} goes along the row's own group, so the link {link} needs ordered_by, must lead to {kind}, and cannot have by or naming."
  ja: "{function} は自身が属するグループを順にたどるため、リンク {link} には ordered_by が必要で、{kind} を対象とし、by や naming を持たないものに限ります。"
one_kind_solved:
  en: "a procedure solves rows of one kind, but the link {link} leads to several."
  ja: "手続きが扱えるのは 1 つの種別の行ですが、リンク {link} は複数の種別を対象としています。"
needs_over:
  en: "{call} solves a group of rows. Name their link under over."
  ja: "{call} は行のグループを解きます。over にリンクを指定してください。"
no_over:
  en: "{call} solves one row at a time, so it takes no over."
  ja: "{call} は 1 行ずつ解くため、over は指定できません。"
decided_alone:
  en: "decided() must be the whole term of a function across a link, as in max(carried_by, decided(width))."
  ja: "decided() は、max(carried_by, decided(width)) のように、リンクをたどる関数の項の全体に付けてください。"
stated_input:
  en: "stated() takes a condition on an input, as in stated(importance == \"B\")."
  ja: "stated() には、stated(importance == \"B\") のように入力項目の条件を指定してください。"
across_of: {en: "{term} of: {link}", ja: "{link}の「{term}」"}
across_sum: {en: "Sum of “{term}” over: {link}", ja: "{link}の「{term}」の合計"}
across_sum_before: {en: "Sum of “{term}” over those before it: {link}", ja: "{link}のうち手前にあるものの「{term}」の合計"}
across_min: {en: "Least “{term}” among: {link}", ja: "{link}の「{term}」の最小値"}
across_max: {en: "Greatest “{term}” among: {link}", ja: "{link}の「{term}」の最大値"}
across_count: {en: "Count of “{term}” among: {link}", ja: "{link}のうち「{term}」の数"}
across_any: {en: "“{term}” in any of: {link}", ja: "{link}のいずれかが「{term}」"}
across_all: {en: "“{term}” in all of: {link}", ja: "{link}のすべてが「{term}」"}
across_where: {en: "{relation}, where “{where}”", ja: "{relation}（「{where}」に限る）"}
across_rows: {en: all, ja: すべて}
# Overlays
unknown_release:
  en: "this overlay is written for release {release}, but this is {newest}. Upgrade retrofit, or correct written_for."
  ja: "このオーバーレイはリリース {release} 向けですが、現在は {newest} です。retrofit を更新するか written_for を直してください。"
use_or_show:
  en: " If it is only there to be looked at, give it shown: true."
  ja: "値を見るためだけの規則であれば shown: true を付けてください。"
never_applies:
  en: "{id} can never apply. A row whose {by} is {at} is split before it is checked, and its members have neither that value nor the columns {spare}."
  ja: "{id} が適用されることはありません。{by} が {at} の行は照査の前に分割され、分割後の部材はこの値も {spare} の列も持ちません。"
never_holds:
  en: "{id}: {condition} can never hold. A row whose {by} is {at} is split before any rule or link reads it. Test for one of these instead: {members}."
  ja: "{id}: {condition} が成り立つことはありません。{by} が {at} の行は、規則やリンクが参照する前に分割されます。代わりに次のいずれかで判定してください: {members}。"
reads_verdict:
  en: "{name} depends on {fact}, which is known only after the members are judged, so no link can read it."
  ja: "{name} は部材の判定後に決まる {fact} に依存するため、リンクからは参照できません。"
quotes_numbers: {en: "quotes takes the whole ids of numbers, and {name} is none", ja: "quotes には数値の完全な ID を書きます。{name} は該当しません"}
quoted: {en: "{title} = {value}", ja: "{title} = {value}"}
quotation: {en: "{note} ({values})", ja: "{note}（{values}）"}
doubted_columns: {en: "{note} Columns: {names}.", ja: "{note}対象の列：{names}。"}
wrong_withholds:
  en: "It cannot be found OK, as that would rest on {title} [{id}], which the owner marked wrong."
  ja: "管理者が誤りと指摘した規則「{title}」[{id}] に依存するため、OK とは判定できない。"
wrong_withholds_low:
  en: "It would be classed low, but that rests on {title} [{id}], which the owner marked wrong."
  ja: "優先度低に当たるが、管理者が誤りと指摘した規則「{title}」[{id}] に依存するため、その区分は保留する。"
wrong_behind:
  en: "This result rests on {title} [{id}], which the owner marked wrong, and may change once that is corrected."
  ja: "本結果は、管理者が誤りと指摘した規則「{title}」[{id}] に依存しており、訂正により変わる可能性がある。"
wrong_proves_nothing:
  en: "A measure that would pass only by {title} [{id}], which the owner marked wrong, is not proposed."
  ja: "管理者が誤りと指摘した規則「{title}」[{id}] によらなければ照査できない対策は提案しない。"
