# Why a table, a mapping file or a hazard grid cannot be used.
at:
  en: "{place}: {cause}"
  ja: "{place}: {cause}"
row:
  en: "{place}: row {row}"
  ja: "{place}: {row} 行目"
column:
  en: "{place}: column '{column}'"
  ja: "{place}: 列「{column}」"

# Sheets, and where the table is.
no_such_sheet:
  en: "--sheet {name}: there is no such sheet.{hint}"
  ja: "--sheet {name}: その名前のシートはない。{hint}"
the_sheets:
  en: "The sheets are: {names}."
  ja: "シートは {names} である。"
no_workbook:
  en: " No file is a workbook."
  ja: "シートを持つファイルが指定されていない。"
hidden:
  en: "{place}: the sheet is hidden."
  ja: "{place}: 非表示のシートである。"
empty:
  en: "{place}: the file is empty."
  ja: "{place}: ファイルが空である。"
no_rows:
  en: "{place}: there are no rows below the header in row {row}."
  ja: "{place}: {row} 行目の見出しの下にデータの行がない。"
no_header:
  en: "{place}: the header has no column {absent}. A member table needs {required}. A bridge list needs a number or a name (橋梁番号, 橋梁名) and a fact such as 架設年 or 橋長, or a --mapping that fits it."
  ja: "{place}: 見出しに列 {absent} がない。部材表には {required} が必要である。橋梁一覧には、番号または名称（橋梁番号、橋梁名）と架設年・橋長などの諸元、あるいはその表に合う対応表（--mapping）が必要である。"
long_cell:
  en: "{place}: a cell is longer than {limit:,} characters."
  ja: "{place}: {limit:,} 文字を超えるセルがある。"

# Headers and their units.
two_optional_columns:
  en: Another column also gives {name}, so this one is only copied to the results. To have it read, rename the other.
  ja: 他の列も {name} を表すため、この列は読み込まず結果に転記します。読み込むには他の列の見出しを変えてください。
two_columns:
  en: "{place}: columns {one} ('{first}') and {other} ('{second}') both give {name}. Remove or rename one."
  ja: "{place}: {one} 列目（{first}）と {other} 列目（{second}）がどちらも {name} に当たる。一方を削除するか、見出しを変えること。"
second_header:
  en: "{place}: this header or row of units differs from the first header. Remove it, or put each table in a sheet or file of its own."
  ja: "{place}: この見出しまたは単位の行は、最初の見出しと異なる。削除するか、表ごとにシートまたはファイルを分けること。"
cannot_be_supplied:
  en: "{place}: a {form} cannot be supplied. Remove or rename it."
  ja: "{place}: 照査や判定の結果（{form}）は直接入力できない。列を削除するか、見出しを変えること。"
two_units:
  en: "{place}: the header gives two units, {units}. Keep the right one."
  ja: "{place}: 見出しに単位が2つある（{units}）。正しい方のみを残すこと。"
and:
  en: " and "
  ja: " と "
symbol_or_unit:
  en: "{place}: {text} may be the symbol or the unit. Write [{unit}] or [{text}] after the name."
  ja: "{place}: {text} は記号とも単位とも読める。名称の後に [{unit}] または [{text}] と記入すること。"
not_a_unit:
  en: "'{text}' is not a known unit."
  ja: "「{text}」は単位として読めない。mm、kN、N/mm2 のように記入すること。"
other_dimension:
  en: "{place}: {name} is in {unit}, which '{text}' does not convert to."
  ja: "{place}: {name} の単位は {unit} であり、「{text}」からは換算できない。"
no_dimension:
  en: "{place}: {name} is a pure number, which '{text}' does not convert to."
  ja: "{place}: {name} は単位のない数であり、「{text}」からは換算できない。"
stated_unit:
  en: "{place}: '{text}' names {unit}, but the column '{column}' has no unit and would be read in {usual}. Write each column's unit in its header, as in '{column} [{unit}]'."
  ja: "{place}: 「{text}」には単位 {unit} とあるが、列「{column}」には単位がなく、{usual} として読むことになる。「{column} [{unit}]」のように、各列の見出しに単位を記入すること。"

# A mapping file.
rename_or_columns: {en: "give either 'rename' or 'columns'.", ja: rename と columns は、どちらか一方だけを書くこと。}
id_renamed: {en: "'{name}' identifies the rows, so it cannot be renamed.", ja: "「{name}」は行を識別する列であり、読み替えられない。"}
no_id:
  en: "'columns' has no structure_id. Say which column identifies a structure."
  ja: "columns に structure_id がない。構造物を識別する列を指定すること。"
one_way:
  en: "{name} needs exactly one of: {keys}."
  ja: "{name} には {keys} のいずれか1つのみを指定すること。"
no_words:
  en: "'{name}' is no list of words.{hint}"
  ja: "「{name}」という語彙はない。{hint}"
given_twice:
  en: "{name} is given twice. Remove one."
  ja: "{name} が重複している。一方を削除すること。"
no_input:
  en: "'{name}' is not an input.{hint}"
  ja: "「{name}」は入力項目ではない。{hint}"
no_sum:
  en: "{name} is not a number, so it cannot be a sum. Use 'join'."
  ja: "{name} は数値ではないため合計できない。連結するには join を用いること。"
no_column:
  en: "{place} has no column '{name}'.{hint}"
  ja: "{place} に列「{name}」がない。{hint}"
column_twice:
  en: "{place} has the column '{name}' twice. Name one, as in '{label}'."
  ja: "{place} には列「{name}」が複数ある。「{label}」のように一方を指定すること。"
units_differ:
  en: "{place}: the row of units gives '{column}' in {unit}, and {mapping} reads it in {usual}. Write '{name} [{unit}]' there."
  ja: "{place}: 単位の行では「{column}」は {unit} であるが、{mapping} は {usual} として読む。対応表を「{name} [{unit}]」とすること。"

# Corrections of single columns.
whole_or_partial:
  en: "'{key}' cannot share a file with {keys}. Put the corrections in a file of their own."
  ja: "{key} は {keys} と同じファイルには書けない。列の修正は別のファイルにすること。"
header_too_deep:
  en: "a header takes at most {limit} rows, one below another."
  ja: "見出しは、連続する {limit} 行までである。"
not_in_layout:
  en: "'layout' has no column '{name}'.{hint}"
  ja: "layout に列「{name}」がない。{hint}"
which_input:
  en: "'{name}' says what its values mean, but not which input they give. Add 'input'."
  ja: "「{name}」には値の意味だけがあり、入力項目がない。input を指定すること。"
no_id_column:
  en: "{place}: no column is read as a bridge's number or name. Say which column is the structure id (structure_id)."
  ja: "{place}: 橋の番号または名称として読む列がない。どの列が構造物番号（structure_id）かを指定すること。"
left_out:
  en: "{place}: {file} says not to read it."
  ja: "{place}: {file} で、読まないよう指定されている。"
sheet_skipped: {en: "the sheet was skipped. {cause}", ja: "このシートは読み飛ばした。{cause}"}
hides_column:
  en: "was not read, as the mapping {file} does not name it. Without that mapping it gives {input}. Correct the column, or remove the mapping"
  ja: "対応表 {file} にない列のため、読み込んでいない。対応表がなければ {input} として読む列である。この列の読み方を指定するか、対応表を外すこと"
other_layout:
  en: "was not read. {file} reads it as {input}, but is for a table with other columns. If it means the same here, correct it here too"
  ja: "読み込んでいない。{file} はこの列を {input} として読むが、列の構成が異なる表のための修正である。この表でも同じ意味なら、同様に修正すること"
other_unit:
  en: "was not read as {input}, since the corrected column gives that in another unit"
  ja: "修正した列と単位が異なるため、{input} としては読み込んでいない"
stray_ditto:
  en: "a ditto mark has no value above it, so none was taken"
  ja: "「同上」の記号の上に値がないため、値を補っていない"
how_to_correct:
  en: "To correct a column, save these three lines as a new file without their '# ', edit the last, and pass it as --mapping."
  ja: "列の読み方を直すには、次の 3 行を「# 」を除いて別のファイルに保存し、最後の行を書き換えて --mapping に指定します。"
example: {en: "header: emergency_route", ja: "列の見出し: emergency_route"}
whole_follows:
  en: "What follows is the whole reading. As a --mapping it reads these columns and no others."
  ja: "以下は読み方の全体です。これを --mapping に指定すると、ここにない列は読まれません。"

# YAML and JSON.
too_large:
  en: "{file}: larger than {size} MiB. Use a table for a whole inventory."
  ja: "{file}: {size} MiB を超えている。多数の構造物は表の形式で入力すること。"
too_deep:
  en: "{file}: nested too deeply to be a structure."
  ja: "{file}: 入れ子が深すぎて、構造物のデータとして読めない。"
several_lists:
  en: "{file}: holds several lists of records, {names}. Keep the one with the structures."
  ja: "{file}: レコードの一覧が複数ある（{names}）。構造物の一覧のみを残すこと。"
no_records:
  en: "{file}: expected a list of records, or a structure_id and a list of members."
  ja: "{file}: レコードの一覧、または structure_id と部材の一覧（members）が必要である。"
list_of_structures:
  en: "{file}: holds a list of structures. Give each its own file, or use a table."
  ja: "{file}: 部材の一覧を持つ構造物が複数ある。構造物ごとにファイルを分けるか、表の形式で入力すること。"
key_twice:
  en: "{file}: the key '{key}' is given twice. Remove one."
  ja: "{file}: キー「{key}」が重複している。一方を削除すること。"
after_a_comma:
  en: "{place}: '{key}' stands alone after a comma. Write the number without the comma."
  ja: "{place}: カンマの後に「{key}」だけが残っている。数値は桁区切りなしで入力すること。"
one_value:
  en: "{place}: {key} must be one value. Write a range as text, such as 150~300."
  ja: "{place}: {key} は1つの値でなければならない。範囲は 150～300 のように入力すること。"
not_json:
  en: "{file}:{line}: not valid JSON: {cause}."
  ja: "{file}:{line}: JSON の構文に誤りがある（{cause}）。"

# Hazard grids.
unreadable_grid:
  en: "{file}: cannot be read: {cause}."
  ja: "{file}: 読み込めない（{cause}）。"
damaged_zip:
  en: "{file}: the ZIP file is damaged or has a password ({cause})."
  ja: "{file}: ZIP ファイルが壊れているか、パスワードが付いている（{cause}）。"
no_grid:
  en: "{file}: holds no J-SHIS grid. Expected rows below a line '# CODE, ...' with one of {columns}."
  ja: "{file}: J-SHIS のメッシュデータがない。{columns} のいずれかを含む見出し「# CODE, ...」と、その下のデータが必要である。"
no_mesh_code:
  en: "{file}: the line '{line}' does not begin with the ten-digit code of a 250 m cell."
  ja: "{file}: 行「{line}」の先頭が 250 m メッシュの10桁のコードではない。"
short_line:
  en: "{file}: the line of the cell {mesh} has fewer values than the header."
  ja: "{file}: メッシュ {mesh} の行は、値の数が見出しより少ない。"
bad_grid_value:
  en: "{file}: cell {mesh}, {column}: '{text}' is not a number from {low:g} to {high:g}."
  ja: "{file}: メッシュ {mesh} の {column}: 「{text}」は {low:g}～{high:g} の数値ではない。"
grids_differ:
  en: "{one} and {other} give different {column} for the cell {mesh}. Give the one map that is to be used."
  ja: "{one} と {other} で、メッシュ {mesh} の {column} が異なる。使用する地図を1つだけ指定すること。"
