package document

import (
	"regexp"
	"strconv"
	"strings"
)

var (
	errorLine     = regexp.MustCompile(`^yaml: (?:line (\d+): )?`)
	unknownAnchor = regexp.MustCompile(`^unknown anchor '(.*)' referenced`)
	tabIndent     = regexp.MustCompile(`(?m)^ *\t+ *[^\s#]`)
)

// syntaxError gives an error of the YAML parser a place and a remedy.
func syntaxError(err error, text string, origin *Origin) error {
	reason, line := err.Error(), 0
	if match := errorLine.FindStringSubmatch(reason); match != nil {
		reason = reason[len(match[0]):]
		line, _ = strconv.Atoi(match[1]) // no line leaves 0
	}
	at, remedy := origin.At(line, 0), "Check the indentation, colons, quotes and brackets on this line and those after it."
	if match := unknownAnchor.FindStringSubmatch(reason); match != nil {
		at = origin.LineOf(text, max(0, strings.Index(text, "*"+match[1])))
		remedy = "Define the anchor with & before this alias, or put the text in quotes."
	}
	switch {
	case strings.Contains(reason, "exceeded max depth"):
		return nestingError(at)
	case strings.Contains(reason, "control characters"):
		at = origin.LineOf(text, max(0, strings.IndexFunc(text, func(r rune) bool { return acts(r) && r != '\n' && r != '\t' })))
		remedy = "Remove the invisible character from this line."
	case strings.Contains(reason, "cannot start any token"), strings.Contains(reason, "tab character"):
		if tab := tabIndent.FindStringIndex(text); tab != nil {
			at, remedy = origin.LineOf(text, tab[0]), "Indent with spaces, not tabs."
		}
	}
	return Errorf(at, "this is not valid YAML or JSON (%s). %s", Printable(reason), remedy)
}
