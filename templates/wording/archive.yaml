# A ZIP of tables
many_files:
  en: "{file}: holds more than {limit:,} files. Make a ZIP of the tables alone."
  ja: "{file}: ファイルが {limit:,} 個を超えています。表だけを ZIP にまとめてください。"
too_large:
  en: "{file}: its tables unpack to more than {limit} GiB. Unpack it, and give the files one by one."
  ja: "{file}: 中の表を展開すると {limit} GiB を超えます。展開して、ファイルを個別に指定してください。"
no_table:
  en: "{file}: this ZIP holds no table, such as a CSV file or a workbook."
  ja: "{file}: この ZIP には、CSV や Excel ブックなどの表がありません。表のファイルを指定してください。"
nested:
  en: "{file}: holds another ZIP, {name}. Unpack it, and give the files in it."
  ja: "{file}: 中に別の ZIP（{name}）があります。展開して中のファイルを指定してください。"
holds_a_grid:
  en: "{file}: {name} is a J-SHIS grid. Unpack the ZIP, and give the grid apart from the ledgers, as --hazard."
  ja: "{file}: {name} は J-SHIS のメッシュデータです。ZIP を展開し、台帳とは別に --hazard に指定してください。"
protected:
  en: "{file}: the ZIP has a password. Unpack it, and give the files in it."
  ja: "{file}: ZIP にパスワードが付いています。展開して中のファイルを指定してください。"
damaged:
  en: "{file}: the ZIP is damaged, or packed in a way that cannot be read ({cause}). Unpack it, and give the files in it."
  ja: "{file}: ZIP が壊れているか、読めない方式で圧縮されています（{cause}）。展開して中のファイルを指定してください。"
unread:
  en: "{count} other file(s) of the ZIP were not read as tables: {names}"
  ja: "ZIP 内のほかの {count} 個のファイルは、表として読み取っていない：{names}"
