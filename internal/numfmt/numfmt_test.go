package numfmt

import "testing"

func TestDates(t *testing.T) {
	t.Parallel()
	for code, want := range map[string]bool{
		"yyyy-mm-dd": true, `dd\.mm\.yyyy;@`: true, "DD.MM.YY": true, "[$-F800]dddd, mmmm dd": true, "h:mm AM/PM": true,
		"[h]": true, "mm:ss.0": true, `m"月"d"日"`: true, "[Red]d-mmm": true,
		"General": false, "0.00E+00": false, `0" days"`: false, `0\ \m`: false, "0.0 km": false, "Rs. #,##0": false,
		"[Red]0": false, "[Magenta]#": false, "0_m": false, `"mm"`: false, "@": false, "[$MXN] 0": false,
	} {
		if got := Parse(code).For("46154").IsDate; got != want {
			t.Errorf("%s: got %v", code, got)
		}
	}
	for id, want := range map[int]bool{0: false, 13: false, 14: true, 22: true, 27: true, 37: false, 44: false, 47: true, 49: false, 58: true, 70: false, 81: true} {
		if got := BuiltIn(id).For("1") != nil; got != want {
			t.Errorf("the built-in format %d: got %v", id, got)
		}
	}
}

func TestWords(t *testing.T) {
	t.Parallel()
	const accounting = `_-"£"* #,##0.00_-;\-"£"* #,##0.00_-;_-"£"* "-"??_-;_-@_-`
	for _, c := range []struct{ code, number, before, after string }{
		{`0.0" km"`, "0.9", "", "km"},
		{`#,##0\ \f\t`, "1200", "", "ft"},
		{`General" m"`, "7", "", "m"},
		{`0" a;0"`, "7", "", "a;0"},
		{`#,##0.00\ [$€-407]`, "7", "", "€"},
		{`[$¥-411]#,##0`, "7", "¥", ""},
		{`[$-409]0`, "7", "", ""},
		{accounting, "7", "£", ""},
		{`0.0," km"`, "900", "", ""},
		{`#,##0,.0" km"`, "900", "", ""},
		{`0%" m"`, "1", "", ""},
		{`[>=1000]0.0," km";0" m"`, "1000", "", ""},
		{`[>=1000]0.0," km";0" m"`, "999", "", "m"},
		{`0" m";0" ft";"none"`, "0", "", ""},
		{accounting, "0", "£", ""},
		{`_-* #,##0\ "€"_-;\-* #,##0\ "€"_-;_-* "-"??\ "€"_-;_-@_-`, "0", "", "€"},
		{`0\.000" km"`, "1500", "", ""},
		{`0","000" km"`, "1500", "", ""},
		{`0"+"000" m"`, "1500", "", ""},
		{`0\ 00" €"`, "1500", "", ""},
		{`#\ ##0.0" km"`, "1500", "", "km"},
		{`#'##0" km"`, "1500", "", "km"},
		{`# ?/?" mi"`, "1.5", "", "mi"},
	} {
		if before, after := Parse(c.code).For(c.number).Words(); before != c.before || after != c.after {
			t.Errorf("%s of %s: got %q and %q", c.code, c.number, before, after)
		}
	}
}

func TestNames(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ code, number, want string }{
		{"000", "1", "001"},
		{"000", "1234", "1234"},
		{`"MH-"00`, "7", "MH-07"},
		{`00\-000`, "1002", "01-002"},
		{"#00_)", "5", "05"},
		{"000", "1.5", "1.5"},
		{"0", "1", "1"},
		{"0.00", "1", "1"},
		{"#,##0", "1001", "1001"},
		{`"B-"0`, "2", "B-2"},
		{`"B-"0`, "2.5", "B-2.5"},
		{`"MH-"General`, "12", "MH-12"},
		{`"MH "@`, "12", "MH 12"},
		{`0"a"`, "12", "12a"},
		{`\R0.00`, "1.1", "R1.10"},
		{`"No. "#,##0`, "1001", "No. 1,001"},
		{`0\-0`, "123", "12-3"},
		{`[=1]"Main";"B"0`, "1", "Main"},
		{`[<100]"B-"0;"MH-"0`, "100", "MH-100"},
		{`_(0_)`, "7", "7"},
	} {
		if got := Parse(c.code).For(c.number).Name(c.number); got != c.want {
			t.Errorf("%s of %s: got %q; want %q", c.code, c.number, got, c.want)
		}
	}
}

func TestATextHasItsOwnSection(t *testing.T) {
	t.Parallel()
	for code, want := range map[string]string{`"MH-"@`: "MH-A", `"B"0;"B"0;"B"0;"MH-"@`: "MH-A", `0;@" (old)"`: "A (old)", `_(0_);_(@_)`: "A"} {
		if got := Parse(code).Text.Name("A"); got != want {
			t.Errorf("%s: got %q; want %q", code, got, want)
		}
	}
}
