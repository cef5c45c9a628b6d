# How well a rule is attested: a short label, and what it means.
published: {en: published, ja: 原典確認}
reconstructed: {en: reconstructed, ja: 導出}
secondary: {en: secondary, ja: 二次資料}
recalled: {en: recalled, ja: 未確認}
policy: {en: policy, ja: 設定}
supplied: {en: supplied, ja: 直接入力}
published_means: {en: Read in the cited paper or manual., ja: 引用した論文またはマニュアルで確認した。}
reconstructed_means:
  en: Derived or inferred, not printed in this form in the source.
  ja: 原典にこの形では示されておらず、導出または推定した。
secondary_means:
  en: Seen in a secondary source only.
  ja: 二次資料でのみ確認した。
recalled_means:
  en: Recalled by a language model, and seen in no source. It may be wrong. Check these against the books first.
  ja: 言語モデルの記憶によるもので、資料では確認していない。誤りのおそれがあるため、優先して原典と照合すること。
policy_means:
  en: A choice of this tool or of the owner, in whole or in the part that the rule names.
  ja: 本ツールまたは管理者の判断による設定で、全部または注記した部分は原典に規定がない。
