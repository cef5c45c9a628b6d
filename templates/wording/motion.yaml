# What is wrong with a file of ground motion.
at:
  en: "{place}: {cause}"
  ja: "{place}: {cause}"
too_long:
  en: "it has more than {limit:,} steps. Cut out the strong motion with --start and --end."
  ja: "{limit:,} ステップを超えている。--start と --end で主要動を切り出すこと。"
table_not_wrapped:
  en: "these lines are a table of {columns} columns, which --wrapped would interleave. Leave it out, and give --component."
  ja: "{columns} 列の表であり、--wrapped では各列が交互に混ざる。--wrapped を外し、--component を指定すること。"
count_differs:
  en: "this line reads as a count of {stated:,} samples, but {found:,} follow. Is the file cut short? If the line is a sample, write its first number with a decimal point."
  ja: "この行はデータ数 {stated:,} と読めるが、続くデータは {found:,} 個である。ファイルが途中で切れていないか確認すること。この行もデータであれば、最初の数値に小数点を付けること。"
step_differs:
  en: "this line gives a time step of {stated:g} s, but the times rise by {found:g} s."
  ja: "この行の時間刻みは {stated:g} 秒だが、時刻は {found:g} 秒ずつ増えている。"
