// Package numfmt reads a spreadsheet's number format as the list of what it shows (ECMA-376 Part 1,
// 18.8.30 and 18.8.31). Units, names and hemispheres all follow from that list. Rounding never counts.
package numfmt

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// Format is the sections of a format code. The zero Format is General, which shows a value as it is.
type Format struct {
	numbers []Section // of which a number takes the first that it fits
	Text    *Section  // may be nil
}

// BuiltIn is the format that an id stands for where the workbook gives it no code. Only dates
// matter: the built-in currencies follow the reader's locale, so they say nothing.
func BuiltIn(id int) Format {
	isUsual := 14 <= id && id <= 22 || 45 <= id && id <= 47
	isEastAsian := 27 <= id && id <= 36 || 50 <= id && id <= 58
	isThai := 71 <= id && id <= 81
	if isUsual || isEastAsian || isThai {
		return Format{numbers: []Section{{IsDate: true, shown: []piece{{}}}}}
	}
	return Format{}
}

var (
	// tokens are quoted text, a code in brackets, a character with its escape, a word with a meaning, or one character.
	tokens    = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?is)"[^"]*"?|\[[^\]]*\]?|[\\_*].|general|e[+-]|.`) })
	condition = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^\[(<=|>=|<>|<|>|=)\s*(.+)\]$`) })
)

// longestCode is far past the 255 characters that Excel allows.
const longestCode = 1 << 10

// Parse reads a format code. It passes over what it does not know.
func Parse(code string) Format {
	if len(code) > longestCode {
		return Format{}
	}
	var format Format
	var sections []Section
	var own []string
	for _, token := range append(tokens().FindAllString(code, -1), ";") {
		if token != ";" {
			own = append(own, token)
			continue
		}
		sections = append(sections, parseSection(own))
		if slices.Contains(own, "@") {
			format.Text = new(sections[len(sections)-1])
		}
		own = nil
	}
	if last := len(sections) - 1; last > 0 && format.Text != nil {
		sections = sections[:last]
	}
	format.numbers = sections[:min(len(sections), 3)]
	usual := [...][]string{1: {""}, 2: {">=", ""}, 3: {">", "<", ""}}[len(format.numbers)]
	for i := range format.numbers {
		s := &format.numbers[i]
		s.operator = cmp.Or(s.operator, usual[i])
		s.HidesSign = len(usual) > 1 && !strings.ContainsAny(textOf(s.shown), "-−(")
	}
	return format
}

func parseSection(tokens []string) Section {
	s := Section{shown: []piece{{}}}
	afterComma := false // which follows a digit
	for _, token := range tokens {
		switch lower := strings.ToLower(token); {
		case token == "0", token == "#", token == "?":
			s.place(token[0])
			s.groups = s.groups || afterComma
			afterComma = false
		case token == "@", lower == "general":
			s.place(whole)
		case token == "," && s.hasDigits() && s.shown[len(s.shown)-1].text == "":
			afterComma = true
		case token == "." && s.hasDigits() && s.shown[len(s.shown)-1].text == "":
			s.place('.')
			s.multiplies = s.multiplies || afterComma
		case lower == "e+", lower == "e-", token == "/" && s.hasDigits() && s.shown[len(s.shown)-1].text == "":
			s.isFraction = true
		case token == "%":
			s.multiplies = true
		case token[0] == '[':
			s.readBrackets(token)
		case token[0] == '_', token[0] == '*': // these only align
			s.write(" ")
		case token[0] == '\\':
			s.write(token[1:])
		case token[0] == '"':
			s.write(strings.Trim(token, `"`))
		default:
			s.IsDate = s.IsDate || !s.hasDigits() && strings.ContainsAny(lower, "ymdhs")
			s.write(token)
		}
	}
	s.multiplies = s.multiplies || afterComma
	hasFractionOfSecond := strings.HasSuffix(s.shown[0].text, ".") && s.point() == len(s.shown) && !s.groups // which tells mm:ss.0 from Rs. 0
	s.IsDate = s.IsDate && (!s.hasDigits() || hasFractionOfSecond)
	return s
}

// readBrackets knows a currency with its locale, a condition, and elapsed time. A colour says nothing.
func (s *Section) readBrackets(token string) {
	inner := strings.Trim(token, "[]")
	if currency, found := strings.CutPrefix(inner, "$"); found {
		symbol, _, _ := strings.Cut(currency, "-")
		s.write(symbol)
	} else if match := condition().FindStringSubmatch(token); match != nil {
		s.operator = match[1]
		s.limit, _ = strconv.ParseFloat(match[2], 64)
	} else if inner != "" && strings.Trim(inner, "hmsHMS") == "" {
		s.IsDate = true
	}
}

// For is the section that shows a number, or nil.
func (f Format) For(number string) *Section {
	if f.numbers == nil {
		return nil
	}
	x, _ := strconv.ParseFloat(number, 64)
	for i := range f.numbers {
		s := &f.numbers[i]
		isBelow := x < s.limit && strings.Contains(s.operator, "<")
		isAbove := x > s.limit && strings.Contains(s.operator, ">")
		isAt := x == s.limit && strings.Contains(s.operator, "=")
		if s.operator == "" || isBelow || isAbove || isAt {
			return s
		}
	}
	return nil
}
