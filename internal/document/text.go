package document

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"terraform-provider-coreplan/internal/warning"
)

// DecodeText turns the bytes of a file, as people's programs save them, into
// UTF-8 with "\n" between lines. Every reader gets its text from here.
func DecodeText(raw string, origin *Origin, report *Report) (string, error) {
	if err := CheckSize(origin, len(raw)); err != nil {
		return "", err
	}
	if strings.HasPrefix(raw, "PK\x03\x04") || strings.HasPrefix(raw, "\xd0\xcf\x11\xe0") {
		return "", Errorf(origin.Place(), "this is a workbook or an archive, not text. Save the sheet as CSV.")
	}
	text, err := toUTF8(raw, origin, report)
	if err != nil {
		return "", err
	}
	text = strings.TrimSuffix(strings.TrimLeft(text, "\ufeff"), "\x1a") // DOS's copy ends a file with Ctrl-Z
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	if i := strings.IndexByte(text, 0); i >= 0 {
		return "", Errorf(origin.LineOf(text, i), "there is a zero byte here, so this is not text in one encoding. Save it as UTF-8.")
	}
	return text, nil
}

// LineOf is the line of text that holds the byte at offset.
func (o *Origin) LineOf(text string, offset int) Place {
	return o.At(1+strings.Count(text[:offset], "\n"), 0)
}

func toUTF8(raw string, origin *Origin, report *Report) (string, error) {
	if wide, name := wideEncoding(raw); wide != nil {
		return decode(raw, wide, name, origin)
	}
	if utf8.ValidString(raw) {
		return raw, nil
	}
	stray := -1
	strays, crowded := 0, 0
	hasUTF8 := false
	for i, r := range raw {
		if r != utf8.RuneError || strings.HasPrefix(raw[i:], "\ufffd") {
			hasUTF8 = hasUTF8 || r >= utf8.RuneSelf
			continue
		}
		if stray < 0 {
			stray = i
		}
		strays++
		if isCrowded(raw, i) {
			crowded++
		}
	}
	switch {
	case hasUTF8 && 2*crowded > strays: // some pairs of bytes are UTF-8 by chance
		return "", Errorf(origin.LineOf(raw, stray), "the text is not UTF-8, but seems to be in an encoding such as GBK or Shift JIS, which coreplan does not read. Save it as UTF-8: in Excel, as CSV UTF-8.")
	case hasUTF8:
		return "", Errorf(origin.LineOf(raw, stray), "the text mixes UTF-8 with another encoding here. Save all of it as UTF-8.")
	}
	report.Warnf(warning.NotUTF8, origin.LineOf(raw, stray), "the text is not UTF-8, so it is read as Windows-1252. If names look wrong, save it as UTF-8.")
	return decode(raw, charmap.Windows1252, "UTF-8 or Windows-1252", origin)
}

// isCrowded reports whether a byte has another outside ASCII within two of it, in the same word. That
// is the rule in Chinese, Japanese or Russian, and the exception among accented Latin letters.
func isCrowded(raw string, i int) bool {
	for _, step := range [...]int{-1, 1} {
		for j := i + step; j != i+3*step && j >= 0 && j < len(raw) && raw[j] >= '@'; j += step {
			if raw[j] >= utf8.RuneSelf {
				return true
			}
		}
	}
	return false
}

// wideEncoding knows UTF-16 and UTF-32 by their byte-order marks, and UTF-16 also
// by the zero bytes of its first characters.
func wideEncoding(raw string) (encoding.Encoding, string) {
	// Without a byte-order mark, UTF-16 shows by the zero bytes of its first two letters.
	looksLittleEndian := len(raw) > 3 && raw[0] != 0 && raw[1] == 0 && raw[3] == 0
	looksBigEndian := len(raw) > 3 && raw[0] == 0 && raw[1] != 0 && raw[2] == 0
	switch {
	case strings.HasPrefix(raw, "\xff\xfe\x00\x00"), strings.HasPrefix(raw, "\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.ExpectBOM), "UTF-32"
	case strings.HasPrefix(raw, "\xff\xfe"), looksLittleEndian:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "UTF-16"
	case strings.HasPrefix(raw, "\xfe\xff"), looksBigEndian:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM), "UTF-16"
	}
	return nil, ""
}

func decode(raw string, from encoding.Encoding, name string, origin *Origin) (string, error) {
	text, err := from.NewDecoder().String(raw)
	at := origin.Place()
	if i := strings.IndexRune(text, utf8.RuneError); i >= 0 {
		at = origin.LineOf(text, i)
	} else if err == nil {
		return text, nil
	}
	return "", Errorf(at, "the text is not valid %s. Save it as UTF-8.", name)
}
