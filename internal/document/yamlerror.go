package document

import (
	"regexp"
	"strconv"
	"strings"
)

var (
	errorLine     = regexp.MustCompile(`^yaml: (?:line (\d+): )?`)
	unknownAnchor = regexp.MustCompile(`^unknown anchor '(.*)' referenced`)
)

// slips are causes that the parser's own words do not give away.
var slips = []struct {
	reason, pattern *regexp.Regexp
	remedy          string
}{
	{regexp.MustCompile(`any token|tab character`), regexp.MustCompile(`(?m)^ *\t+ *[^\s#]`), "Indent with spaces, not tabs."},
	{regexp.MustCompile(`any token`), regexp.MustCompile("(?m)^```"), "Remove the Markdown fence around it."},
	{regexp.MustCompile(`mapping values|expected`), regexp.MustCompile(`(?m)(:|^ *)\x{a0}`), "Replace the no-break space on this line with a plain one."},
	{regexp.MustCompile(`mapping values|expected`), regexp.MustCompile(`(?m)^ *//`), "Start a comment with #, not //."},
}

// syntaxError gives an error of the YAML parser a place and a remedy.
func syntaxError(err error, text string, origin *Origin) error {
	reason, line := err.Error(), 1
	if match := errorLine.FindStringSubmatch(reason); match != nil {
		reason = reason[len(match[0]):]
		if number, err := strconv.Atoi(match[1]); err == nil { // the parser leaves out line 1
			line = number
		}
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
	default:
		for _, slip := range slips {
			if match := slip.pattern.FindStringIndex(text); match != nil && slip.reason.MatchString(reason) {
				at, remedy = origin.LineOf(text, match[0]), slip.remedy
			}
		}
	}
	return Errorf(at, "this is not valid YAML or JSON (%s). %s", Printable(reason), remedy)
}
