package spelling

import (
	"strings"
	"unicode"
)

// Loose is a name without its case, its punctuation and the zeros before its numbers, so that MH-03 and mh3 are alike, but not 1-11 and 11-1.
func Loose(name string) string {
	var loose strings.Builder
	inNumber, hasDigit := false, false // hasDigit: one that is not a leading zero
	for _, r := range name {
		isDigit := '0' <= r && r <= '9'
		if isDigit && !inNumber {
			loose.WriteByte('#')
			hasDigit = false
		}
		inNumber = isDigit
		hasDigit = hasDigit || r != '0'
		isLeadingZero := isDigit && !hasDigit
		if !isLeadingZero && !isPunctuation(r) {
			loose.WriteRune(unicode.ToLower(r))
		}
	}
	return loose.String()
}

// numberless is a name in lower case with one sign for each of its numbers. Names that are alike in that are neighbours, as MH-12 and MH-13 are, and no slips for each other.
func numberless(name string) string {
	var pattern strings.Builder
	inNumber := false
	for _, r := range name {
		isDigit := '0' <= r && r <= '9'
		if !isDigit {
			pattern.WriteRune(unicode.ToLower(r))
		} else if !inNumber {
			pattern.WriteByte('0')
		}
		inNumber = isDigit
	}
	return pattern.String()
}

func isPunctuation(r rune) bool { return unicode.IsPunct(r) || unicode.IsSpace(r) }

// IsVariant reports whether a value is a word with more beside it, as "blocked?" is, or is a slip for it.
// Values with digits are too often each other's neighbours to be slips.
func IsVariant(value, word string) bool {
	words := func(text string) string {
		return " " + strings.Join(strings.FieldsFunc(strings.ToLower(text), isPunctuation), " ") + " "
	}
	if Loose(value) == Loose(word) || strings.Contains(words(value), words(word)) {
		return true
	}
	const leastLetters = 5
	letters := appendLower(nil, word)
	return len(letters) >= leastLetters && !strings.ContainsAny(word, "0123456789") && withinEdits(appendLower(nil, value), letters, 1)
}
