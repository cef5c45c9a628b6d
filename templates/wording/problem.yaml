# What is wrong with a cell, a row or a column of an inventory.
not_a_number:
  en: not a number
  ja: 数値ではない
not_finite:
  en: not a finite number
  ja: 有限の数値ではない
ambiguous_number:
  en: "could be {one} or {other}, as the file uses both separators or neither. Write it without a thousands separator"
  ja: "{one} とも {other} とも読める。桁区切りを付けずに入力すること"
mixed_separators:
  en: has a decimal comma, while other cells have decimal points. Use one throughout
  ja: 小数点にカンマとピリオドが混在している。どちらかに統一すること
wrong_unit:
  en: "has the unit {typed}, which cannot be converted to {wanted}"
  ja: "単位 {typed} は {wanted} に換算できない"
outside_range:
  en: "outside the plausible range, {range}{hint}"
  ja: "想定される範囲（{range}）を外れている{hint}"
unit_hint:
  en: ". Is it in {unit}? If so, write {unit} after the number (in a table, [{unit}] in the header serves the whole column)"
  ja: "。単位が {unit} であれば、数値の後に {unit} と記入すること（表では見出しの [{unit}] で列全体を指定できる）"
not_whole:
  en: must be a whole number
  ja: 整数でなければならない
not_a_choice:
  en: "must be one of: {choices}"
  ja: "次のいずれかでなければならない：{choices}"
blank_id:
  en: is blank. Every row needs it
  ja: 空欄である。すべての行に必要である
duplicate_id:
  en: "{count} rows have this structure_id and member_id. Give each member, direction and load case its own member_id"
  ja: "構造物番号と部材番号が同じ行が {count} 行ある。部材・方向・荷重ケースごとに別の部材番号とすること"
original_changed:
  en: "it replaces row {row} of {file}, which has changed since. Decide which of the two holds"
  ja: "この行が置き換える {file} の {row} 行が、その後に変更されている。どちらを用いるか決めること"
original_gone:
  en: it replaced a row that is no longer in any file. It is still assessed, so delete it if its member has gone
  ja: この行が置き換えていた行は、どのファイルにもない。引き続き照査されるため、部材がなくなった場合は削除すること
replaced_row: {en: "row {row} of {file} is used in place of this row", ja: "この行の代わりに {file} の {row} 行を用いた"}
duplicate_record:
  en: "{count} ledger rows have this structure_id. Keep one row a structure"
  ja: "構造物番号が同じ台帳の行が {count} 行ある。構造物ごとに 1 行とすること"
similar_id:
  en: differs from another structure_id only in case, spacing, character width or leading zeros. They are assessed as separate structures
  ja: 大文字・小文字、空白、全角・半角、先頭の 0 のみが異なる構造物番号がある。別の構造物として照査した
ragged_row:
  en: "has {found} cells where the header has {wanted}, so its values may have shifted. Look for a stray or missing separator"
  ja: "見出しは {wanted} 列だが、この行は {found} 列であり、値がずれているおそれがある。区切り文字の過不足を確認すること"
skipped_title:
  en: skipped, as it stands above the header
  ja: 見出しより上の行のため読み飛ばした
skipped_note:
  en: skipped, as it is a total, a note or a repeated header
  ja: 合計行・注記・見出しの繰返しのため読み飛ばした
misspelt_column:
  en: "is not an input, so no rule reads it. Did you mean {suggestion}?"
  ja: "入力項目ではないため照査に用いていない。{suggestion} の誤りではないか"
unnamed_column:
  en: has values but no header, so no rule reads it
  ja: 見出しがないため照査に用いていない
duplicate_column:
  en: "repeats another header. It is carried through as {renamed}"
  ja: "見出しが重複している。{renamed} として出力した"
unused_for_kind:
  en: "is filled in {count} row(s) of the kind {kind}, whose rules do not read it"
  ja: "種別 {kind} の {count} 行に入力があるが、この種別の照査には用いない"
unknown_bar:
  en: "is not a bar size. The sizes are: {sizes}"
  ja: "鉄筋の呼び名にない。使えるのは {sizes} である"
unknown_grade:
  en: is not a steel grade that is known. Give the yield strength as a number
  ja: 鉄筋の種類の記号にない。降伏強度を数値で入力すること
needs_width:
  en: "gives bars at a spacing, which needs a spacing above 0 and a number in {column}"
  ja: "間隔で示された鉄筋量の換算には、正の間隔と {column} の数値が必要である"
needs_count:
  en: "does not say how many bars or legs there are. Write it as {example}"
  ja: "本数または脚数がわからない。{example} のように入力すること"
bars_or_layers:
  en: "is ambiguous: {count} may count bars or layers. Write the count alone (6-D29), the spacing alone (D29@150), or the area as a number"
  ja: "{count} が本数とも段数とも読める。本数のみ（6-D29）、間隔のみ（D29@150）、または断面積の数値で入力すること"
bars_at_one_place:
  en: "is ambiguous: this column takes the bars at one place, and {count} may count all of them. Leave the count out, or give the area as a number"
  ja: "この列は 1 箇所あたりの鉄筋量であるが、{count} は総本数とも読める。本数を省くか、断面積の数値で入力すること"
legs_or_sets:
  en: "is ambiguous: {count} may count the legs of one set or the sets along the member. If they are legs, type the area, {area} mm2, and give the spacing in its own column"
  ja: "{count} が 1 組の脚数とも組数とも読める。脚数であれば断面積 {area} mm2 を入力し、間隔は別の列に入力すること"
notation_too_rich:
  en: has a count or a spacing that this column cannot take. Give them in their own columns
  ja: この列では本数や間隔を扱えない。それぞれの列に入力すること
facts_differ:
  en: "differs between the rows of this structure. Its priority uses the value of the ledger, or else of the first row"
  ja: "同じ構造物の行の間で値が異なる。優先度には台帳の値、なければ最初の行の値を用いた"
not_an_input:
  en: is not an input of this kind
  ja: この種別の入力項目ではない
notation_clashes:
  en: "gives {column} another value than its own column does. Make them agree"
  ja: "{column} の列と値が一致しない。どちらかに統一すること"
bad_range:
  en: is not a range. Write the lower end first, as in 150~300
  ja: 範囲として読めない。150～300 のように小さい値から入力すること
no_range_here:
  en: is a range, and only an input may be one
  ja: 範囲で入力できるのは入力項目に限る
not_a_year:
  en: is not a year. Write 1968, S43 or 1971~1980
  ja: 年として読めない。1968、S43、1971～1980 のように入力すること
taken_as_unknown:
  en: ". It is taken as unknown"
  ja: "。不明として扱った"
taken_as:
  en: ". To be safe, it is taken as {value}"
  ja: "。安全側に「{value}」として扱った"
in_rows:
  en: " ({count} row(s))"
  ja: "（{count} 行）"
not_a_position:
  en: is not a latitude or longitude. Write 36.2347 or 36°14′05″
  ja: 緯度・経度として読めない。36.2347、36°14′05″ のように入力すること
fell_to_otherwise:
  en: "is not among the mapping's values, so 'otherwise' made it {value}"
  ja: "対応表の値にないため、otherwise により「{value}」として扱った"
values_do_not_fit:
  en: "is headed like {input}, but its values ({examples}) do not fit, so it was not read. If it is {input}, say so in a mapping"
  ja: "見出しは {input} に当たるが、値（{examples}）が合わないため読み込んでいない。{input} であれば対応表で指定すること"
header_hints:
  en: "was not read, and may give {input} ({title}). If it does, say so in a mapping"
  ja: "読み込んでいないが、{input}（{title}）に当たる可能性がある。該当する場合は対応表で指定すること"
columns_differ:
  en: "each could be {input}, and they differ in {count} row(s), where it is taken as unknown. Keep the right one in the mapping"
  ja: "いずれも {input} に当たるが {count} 行で値が異なり、不明として扱った。対応表で正しい列のみを残すこと"
years_differ:
  en: "each could be {input}, and they differ in {count} row(s), where it is taken as the range between them. Keep the right one in the mapping"
  ja: "いずれも {input} に当たるが {count} 行で値が異なり、その間の範囲として扱った。対応表で正しい列のみを残すこと"
ids_built:
  en: "is blank, repeated or used by another table, so {count} row(s) were given an id such as '{example}'"
  ja: "空欄、重複または他の表と同じ番号があるため、{count} 行に「{example}」のような番号を付けた"
mapping_unused:
  en: "the mapping {file} fits no table, as it needs the columns {columns}. This one was read by the vocabulary"
  ja: "対応表 {file} は列 {columns} を要し、どの表にも合わない。この表は組込みの語彙で読み込んだ"
own_name:
  en: "an overlay defines {name}, which is also a built-in name. Yours is kept beside it as {new}. Rename yours, or give it the built-in title to replace that one"
  ja: "オーバーレイの {name} は組込みの名前と重なるため、{new} として別に扱う。名前を変えるか、組込みのものを置き換える場合は同じ title を付けること"
shared_name:
  en: "an overlay declares the built-in input {name} under another title, and the built-in rules read that column. If you mean something else by it, rename yours"
  ja: "オーバーレイが組込みの入力項目 {name} を別の title で宣言しており、組込みの規則がこの列を用いる。別の意味の項目であれば名前を変えること"
no_position:
  en: "{count} structure(s), such as {example}, have no position in Japan, and take no value from the grids"
  ja: "{example} など {count} 構造物は国内の位置がなく、メッシュの値を用いていない"
outside_grid:
  en: "{count} structure(s), such as {example}, lie outside the grids"
  ja: "{example} など {count} 構造物はメッシュの範囲外である"
skipped_sheet:
  en: "the sheet's {count} row(s) were skipped, as it has the header of neither a member table nor a bridge list"
  ja: "部材表または橋梁一覧の見出しがないため、このシートの {count} 行を読み飛ばした"
hidden_sheet:
  en: "the sheet's {count} row(s) were skipped, as it is hidden"
  ja: "非表示のシートであるため、{count} 行を読み飛ばした"
only_when_split:
  en: "this column is read only where {column} is {value}. Set that, or give each member a row of its own"
  ja: "この列は {column} が {value} の行でのみ読み込む。{column} を指定するか、部材ごとに行を分けること"
supplied_when_split:
  en: "one supplied value cannot serve each member of a row whose {column} is {value}. Give each a row of its own"
  ja: "{column} が {value} の行では、直接入力した1つの値を各部材に用いることはできない。部材ごとに行を分けること"
mentioned:
  en: " is taken to bear on this: {title}. If that is wrong, give this row its own value in a column {input}"
  ja: "を「{title}」に関する記載と解釈した。誤りであれば、この行の列 {input} に正しい値を入力すること"
said_so:
  en: " is taken to say: {title}. If that is wrong, give this row false in a column {input}"
  ja: "を「{title}」と解釈した。該当しない場合は、この行の列 {input} を false とすること"
unknown_member:
  en: "this structure has no member of that name and of the kind {kind}. Give its member_id or element_id"
  ja: "この構造物に、その名前の{kind}はない。member_id または element_id を入力すること"
confirms_no_column:
  en: "must be true, false, or the columns that it confirms. '{name}' is no input.{hint}"
  ja: "true、false、または確認済みの列名を入力すること。「{name}」という入力項目はない。{hint}"
confirms_too_many:
  en: "names more than {limit} columns. Name those that are doubted"
  ja: "列名が {limit} 個を超えている。疑義を示された列のみを入力すること"
plain_or_deformed:
  en: "disagrees with another cell of its row on whether the bars are plain or deformed. {input} settles it, and without that they are taken as plain"
  ja: "丸鋼か異形鉄筋かが同じ行の他の記載と食い違う。{input} の入力があればそれに従い、なければ丸鋼として扱う"
name_against_direction:
  en: "the name says {told}, but direction is {stated}, and that is what is checked. Correct one of them"
  ja: "名称は {told} を示すが、direction は {stated} であり、こちらで照査する。いずれかを修正すること"
name_in_doubt:
  en: "may be the same element as {other}. Give both an element_id: the same one if they are, and different ones if they are not"
  ja: "{other} と同じ部位の可能性がある。両方に element_id を入力すること（同じ部位なら同じ値、別の部位なら異なる値）"
place_in_doubt:
  en: "is not the pier or abutment that the line's own name tells. Correct one of them, or give the line another element_id"
  ja: "支承線の名称が示す橋脚・橋台と異なる。どちらかを改めるか、支承線に別の element_id を入力すること"
long_list:
  en: "is too long. A girder unit has at most {spans} spans, and a list at most {characters} characters"
  ja: "長すぎる。1連の径間数は {spans} まで、文字数は {characters} までとする"
gap_in_list:
  en: "has an item that is blank or not known. Give every item, or leave the whole cell blank"
  ja: "空欄または不明の項目がある。すべての項目を入力するか、セル全体を空欄にすること"
wrong_total: {en: "does not add up to its total", ja: "各支間の和が合計と一致しない"}
spans_do_not_fit:
  en: "does not fit the substructures: {names} of them have {wanted} spans, and this gives {found}"
  ja: "下部構造の数と合わない。下部構造 {names} 基に対して支間は {wanted} 個必要だが、{found} 個ある"
bearings_do_not_fit:
  en: "does not fit the substructures: {names} of them have {wanted} bearing conditions, and this gives {found}"
  ja: "下部構造の数と合わない。下部構造 {names} 基に対して支承条件は {wanted} 個必要だが、{found} 個ある"
named_twice: {en: "names {name} twice", ja: "{name} が2回現れる"}
abutment_inside:
  en: "has the abutment {name} between its ends. List the substructures in order"
  ja: "橋台 {name} が途中にある。下部構造を順に並べること"
decks_share_name:
  en: "belongs to one of two decks that are both the element {name}. Give each girder unit one row, and a name of its own"
  ja: "同じ部位 {name} の上部構造が2行ある。1連につき1行とし、別々の名称を付けること"
decks_overlap:
  en: "overlaps {other} at {name}. Two girder units can only share the pier on which both end"
  ja: "{other} と {name} で重なっている。2連が共有できるのは、両方の桁端が載る橋脚だけである"
decks_leave_gap:
  en: "ends at {name}, and the girder units do not join up into one bridge. Add the unit that is missing, or correct the names"
  ja: "{name} で終わっており、各連が1つの橋につながらない。不足している連を追加するか、名称を直すこと"
pier_not_listed:
  en: "{name} is not described. Add its row as a pier, or if it is an abutment, call it A1, A2 or a name with 橋台"
  ja: "{name}の諸元がない。橋脚の行を追加すること。橋台であれば A1、A2 または「橋台」を含む名称にすること"
pier_without_deck:
  en: "is among the substructures of no deck of this bridge. Add the girder unit that it carries, or correct the name"
  ja: "この橋のどの上部構造の下部構造にも含まれていない。支持する連を追加するか、名称を直すこと"
hinge_under_decks:
  en: "A deck row cannot describe a Gerber girder. Describe this bridge with a row for each line, and no deck row"
  ja: "ゲルバー桁は上部構造の行では表せない。上部構造の行を使わず、支承線ごとの行で入力すること"
no_such_line:
  en: "is no line of this bridge's decks. Give carried_by one of the substructures of its deck"
  ja: "この橋の上部構造の支承線に該当しない。carried_by に、その上部構造の下部構造のいずれかを入力すること"
which_deck:
  en: "is blank, and two girder units end here ({decks}). Say which this line belongs to"
  ja: "空欄だが、ここには2連の桁端がある（{decks}）。どちらの支承線かを入力すること"
line_listed_twice:
  en: "is the line of another row too. Give each line one row"
  ja: "他の行と同じ支承線を指している。1支承線につき1行とすること"
line_contradicts_deck:
  en: "contradicts the deck {deck}, by which it is {value}. Correct one of them, or leave this blank"
  ja: "上部構造 {deck} から決まる値（{value}）と異なる。どちらかを直すか、このセルを空欄にすること"
belongs_to_a_line:
  en: "is not read on a pier's row, and differs from what its lines have. Give it on the deck, or on a support row whose carried_by is this pier"
  ja: "橋脚の行では読み込まれず、この橋脚上の支承線の値と異なる。上部構造の行か、carried_by をこの橋脚とした支承線の行に入力すること"
