no_such_log:
  en: No log that was read has this name, or several have and none alone is near. Give the name of its file. The row is assessed without a log.
  ja: 読み込んだ柱状図にこの名称がないか、同名のものが複数あり位置でも特定できません。ファイル名を入力してください。この行は柱状図なしで照査します。
far_log:
  en: This log lies more than {distance} m from the structure. It is used, but check that it is the right one.
  ja: この柱状図は構造物から {distance} m 以上離れています。照査には用いますが、正しい柱状図か確認してください。
