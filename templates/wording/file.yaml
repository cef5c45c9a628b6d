# Files that cannot be read or written, and what a workbook's cell holds.
empty:
  en: "{file}: the file is empty."
  ja: "{file}: ファイルが空です。"
not_text:
  en: "{file}: this is not a text table. Save it as CSV."
  ja: "{file}: テキスト形式の表ではありません。CSV で保存してください。"
undecodable:
  en: "{file}: line {line} is not text in UTF-8, CP932, EUC-JP or UTF-16. Save the file as CSV UTF-8."
  ja: "{file}: {line} 行目を UTF-8、CP932、EUC-JP、UTF-16 のいずれでも読めません。CSV UTF-8 で保存してください。"
ambiguous_encoding:
  en: "{file}: line {line} could be '{cp932}' in CP932 or '{euc}' in EUC-JP. Save the file as CSV UTF-8."
  ja: "{file}: {line} 行目は CP932 の「{cp932}」とも EUC-JP の「{euc}」とも読めます。CSV UTF-8 で保存してください。"
open_quote:
  en: '{file}: row {row}: a quote (") is not closed at the end of its cell.'
  ja: '{file}: {row} 行目: 引用符（"）がセルの終わりで閉じていません。'
long_cell_or_open_quote:
  en: '{file}: row {row}: a cell is longer than {limit:,} characters, or a quote (") is not closed at the end of its cell.'
  ja: '{file}: {row} 行目: セルが {limit:,} 文字を超えているか、引用符（"）がセルの終わりで閉じていません。'
too_large:
  en: "{place}: the table has more than {rows:,} rows, {columns:,} columns or {cells:,} cells. Split it."
  ja: "{place}: 表が {rows:,} 行、{columns:,} 列または {cells:,} セルを超えています。分割してください。"
stray_cell:
  en: "{place}: cell {cell} lies beyond the {limit:,} columns that a table may have. Clear it, or split the table."
  ja: "{place}: セル {cell} は表の上限 {limit:,} 列より右にあります。消去するか、表を分割してください。"
unpacks_too_large:
  en: "{file}: unpacks to more than {limit} GiB. Save its sheets as CSV."
  ja: "{file}: 展開すると {limit} GiB を超えます。各シートを CSV で保存してください。"
damaged_workbook:
  en: "{file}: cannot be read: it is damaged, protected by a password, or no workbook ({detail})."
  ja: "{file}: 読み込めません。破損しているか、パスワードで保護されているか、ブックではありません（{detail}）。"
protected:
  en: "{file}: the workbook is protected by a password. Save a copy without one."
  ja: "{file}: ブックがパスワードで保護されています。パスワードなしのコピーを保存してください。"
no_sheet:
  en: "{file}: it has no sheet of cells."
  ja: "{file}: ワークシートがありません。"
other_format:
  en: "{file}: this is {format}, which is not read. Save the table from a spreadsheet as xlsx or CSV."
  ja: "{file}: 内容は{format}のため、読み込めません。表計算ソフトで xlsx または CSV として保存してください。"
format_xlsb:
  en: a binary Excel workbook (xlsb)
  ja: バイナリ形式のブック（xlsb）
format_html:
  en: a web page (HTML)
  ja: ウェブページ（HTML）
format_xml_2003:
  en: an XML Spreadsheet 2003
  ja: " XML スプレッドシート 2003 "
format_xml:
  en: an XML document
  ja: " XML 文書"
format_pdf:
  en: a PDF document
  ja: " PDF 文書"
format_word:
  en: a Word document
  ja: " Word 文書"
at_cell:
  en: "{place}: cell {cell}: {cause}."
  ja: "{place}: セル {cell}: {cause}。"
not_calculated:
  en: a formula that was saved without its result. Recalculate the workbook in a spreadsheet, and save it
  ja: 数式の計算結果が保存されていません。表計算ソフトで再計算してから保存してください
error_as_id:
  en: the error of a formula is no id. Correct the formula
  ja: 数式のエラー値は番号として使えません。数式を修正してください
unverified_formulas:
  en: "the workbook was not saved by a spreadsheet that had calculated it, so the stored results of {count:,} formula(s) may be out of date. Recalculate it, and save it"
  ja: "表計算ソフトで計算して保存されたブックではないため、{count:,} 個の数式の結果が古いおそれがあります。再計算してから保存してください"
shown_otherwise:
  en: its number format shows another number than the cell holds. Give it a plain format
  ja: 表示形式により、セルの値とは別の数値が表示されています。表示形式を標準に戻してください
unknown_unit:
  en: "not a number: '{text}', in the cell or its number format, is not a known unit. Write one such as kN, tf or mm"
  ja: "数値ではありません。セルまたは表示形式の「{text}」は単位として読めません。kN、tf、mm などと記入してください"
in_use:
  en: "{path}: cannot be replaced. If it is open in Excel or another program, close it and run again. Otherwise check that it is not read-only."
  ja: "{path}: 置き換えられません。Excel などで開いている場合は、閉じてから再実行してください。開いていなければ、読み取り専用でないか確認してください。"
disk_full:
  en: "{path}: cannot be written: {cause}. Make room on the disk, and run again."
  ja: "{path}: 書き込めません（{cause}）。ディスクの空きを確保して再実行してください。"
write_stopped:
  en: no space is left, or the disk has failed
  ja: 空き容量の不足またはディスクの障害
unwritable:
  en: "{path}: cannot be written: {cause}."
  ja: "{path}: 書き込めません（{cause}）。"
cut_cells:
  en: "results.xlsx: {count:,} cell(s) of the column '{column}' of {table} are cut to Excel's {limit:,} characters, the first in row {row:,}. {table}.csv has them whole."
  ja: "results.xlsx: {table} の列「{column}」の {count:,} 個のセル（最初は {row:,} 行目）を Excel の上限 {limit:,} 文字で切りました。全文は {table}.csv にあります。"
missing_characters:
  en: "the font of the PDFs lacks {characters}, which may print as a box there. The tables keep the text whole."
  ja: "PDF のフォントに {characters} がないため、四角で印字されることがあります。表の文字はそのまま残ります。"
scheduler_lost:
  en: "--scheduler {address}: the connection was lost, so some reports are missing. Run again to make them."
  ja: "--scheduler {address}: 接続が切れたため、未作成の計算書があります。再実行すると残りを作成します。"
out_of_memory:
  en: there is not enough memory. Split the inventory, or close other programs.
  ja: メモリが不足しています。入力を分割するか、他のプログラムを終了してください。
file_too_large:
  en: "{file}: larger than {limit} GiB. Split the file."
  ja: "{file}: {limit} GiB を超えています。ファイルを分割してください。"
unreadable:
  en: "{file}: cannot be read: {cause}."
  ja: "{file}: 読み込めません（{cause}）。"
damaged_parquet:
  en: "{file}: cannot be read: the Parquet file is damaged."
  ja: "{file}: Parquet ファイルが破損しているため、読み込めません。"
not_a_frame:
  en: "cannot read a {type}. Give a path, or a Polars or pandas data frame."
  ja: "{type} は読み込めません。パス、または Polars か pandas のデータフレームを指定してください。"
nested_column:
  en: "{file}: a column holds lists or objects. Give one number or text a cell."
  ja: "{file}: リストやオブジェクトを含む列があります。1 つのセルには数値か文字列を 1 つだけ入れてください。"
lookalike_column:
  en: "is not an input, so no rule reads it. Did you mean {input}? That is blank in {count:,} row(s), so none of them is ok"
  ja: "入力項目ではないため照査に用いていません。{input} の誤りではありませんか。{input} が空欄の {count:,} 行は OK としていません"
swallowed_rows:
  en: '{file}: row {row}: a quote (") in cell {cell} takes in the rows below it, from "{line}" on. Remove the stray quote. If the cell is meant so, save the table as xlsx.'
  ja: '{file}: {row} 行目: セル {cell} の引用符（"）が、「{line}」以降の行を取り込んでいます。余分な引用符を削除してください。意図したセルであれば、xlsx で保存してください。'
struck_out:
  en: it is struck out, so it is not read. Type what holds now, or remove the line through it
  ja: 取り消し線があるため読み込んでいません。現在の値を入力するか、取り消し線を外してください
struck_cells:
  en: "{count:,} cell(s) are struck out, the first {cell}. They give no value, and their rows are still assessed. To leave a row out, delete it"
  ja: "{count:,} 個のセル（最初は {cell}）に取り消し線があります。その値は用いませんが、行は対象のままです。除外する行は削除してください"
struck_parts:
  en: "{count:,} cell(s) are partly struck out, the first {cell}. Only the text that stands was read"
  ja: "{count:,} 個のセル（最初は {cell}）の一部に取り消し線があります。線のない部分のみ読み込みました"
years_as_dates:
  en: "{count:,} cell(s) hold a year under a date format, which shows 2005 as 27 June 1905. The first is {cell}. They were read as years. If such a date is meant, type it as text"
  ja: "{count:,} 個のセル（最初は {cell}）は、日付の表示形式に年の数値が入っています（2005 は 1905/6/27 と表示されます）。年として読み込みました。その日付が正しい場合は文字列で入力してください"
