stage_verdicts: {en: Probing verdicts, ja: 判定への影響を計算中}
stage_sizing: {en: Sizing again, ja: 補強量を再計算中}
stage_measures: {en: Testing measures, ja: 補強後の照査を再計算中}
