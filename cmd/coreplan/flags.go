package main

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/load"
)

// settingFlags has a flag for each setting. They check only the form of a value;
// its meaning is for the decoder that reads the same setting in a document.
type settingFlags struct{ flags *pflag.FlagSet }

func flagName(setting string) string { return strings.ReplaceAll(setting, "_", "-") }

func addSettingFlags(flags *pflag.FlagSet) settingFlags {
	flags.SortFlags = false
	flags.SetNormalizeFunc(func(_ *pflag.FlagSet, name string) pflag.NormalizedName { return pflag.NormalizedName(flagName(name)) })
	for _, setting := range load.Settings() {
		name := flagName(setting.Key)
		usage := strings.ReplaceAll(setting.Description, "`", "")
		switch setting.Shape {
		case field.Number, field.Price, field.Fraction, field.CoreCount, field.UpToTwo:
			flags.Var(new(number), name, usage)
		case field.Boolean:
			flag := flags.VarPF(new(toggle("false")), name, "", usage)
			flag.NoOptDefVal = "true"
		case field.Word:
			flags.Var(&word{choices: setting.Words}, name, usage)
		case field.Names:
			flags.StringSlice(name, nil, usage+" Separate `names` by commas.")
		case field.Length:
			flags.String(name, "", usage+" Give a `length`.")
		case field.Plan:
			flags.String(name, "", usage+" Give the `path` of its JSON or YAML, or the JSON itself.")
		case field.ModelList, field.CableTypeList, field.SizeList, field.CableList:
			flags.Var(new(nested), name, usage)
		default:
			flags.StringSlice(name, nil, usage+" Separate `field=value` pairs by commas.")
		}
	}
	return settingFlags{flags}
}

// arguments is the settings that were given, as a map.
func (s settingFlags) arguments() (*document.Node, error) {
	arguments := &document.Node{Kind: document.Map}
	for _, setting := range load.Settings() {
		flag := s.flags.Lookup(setting.Key)
		if !flag.Changed {
			continue
		}
		value, err := flagValue(flag, setting.Shape)
		if err != nil {
			return nil, err
		}
		value.Key, value.KeyAt = setting.Key, value.At
		arguments.Items = append(arguments.Items, value)
	}
	return arguments, nil
}

func flagValue(flag *pflag.Flag, kind field.Shape) (document.Node, error) {
	// Each item has a place of its own, so that an error in one does not hide an error in the next.
	scalar := func(text string) document.Node {
		at := document.NewOrigin("--"+flag.Name, "").Place()
		return document.Node{Kind: document.Scalar, Text: text, At: at, KeyAt: at}
	}
	if kind == field.Plan && !isPlanText(flag.Value.String()) {
		tree, err := load.ReadPlan(flag.Value.String())
		if err != nil {
			return document.Node{}, failure{err}
		}
		return *tree, nil
	}
	if _, isNested := flag.Value.(*nested); isNested {
		tree, err := document.ParseYAML(flag.Value.String(), document.NewOrigin("--"+flag.Name, ""))
		if err != nil {
			return document.Node{}, err
		}
		return *tree, nil
	}
	value := scalar(flag.Value.String())
	list, isList := flag.Value.(pflag.SliceValue)
	if !isList {
		return value, nil
	}
	value.Kind = document.List
	for _, text := range list.GetSlice() {
		item := scalar(text)
		if kind != field.Names {
			var isPair bool
			item.Key, item.Text, isPair = strings.Cut(text, "=")
			if !isPair {
				return value, fmt.Errorf("--%s takes field=value pairs, but got %s", flag.Name, document.Quote(text))
			}
		}
		value.Items = append(value.Items, item)
	}
	if kind != field.Names {
		value.Kind = document.Map
	}
	return value, nil
}

// isPlanText tells the text of as_built from a path, which may start with a brace too.
func isPlanText(value string) bool {
	if !strings.HasPrefix(document.Trim(value), "{") {
		return false
	}
	_, err := os.Stat(value)
	return err != nil
}

// number is a flag that keeps a number as it was typed.
type number string

func (n *number) String() string { return string(*n) }
func (*number) Type() string     { return "number" }

func (n *number) Set(text string) error {
	if _, err := decimal.Parse(text); errors.Is(err, decimal.ErrSyntax) {
		return errors.New("write a number, such as 3 or 1.5")
	}
	*n = number(text)
	return nil
}

// toggle is a flag that may stand alone. It keeps a value as it was typed, so that yes and off mean what they do in a file.
type toggle string

func (t *toggle) String() string { return string(*t) }
func (*toggle) Type() string     { return "bool" }
func (*toggle) IsBoolFlag() bool { return true }

func (t *toggle) Set(text string) error {
	*t = toggle(text)
	return nil
}

// nested is a flag whose value is YAML.
type nested string

func (n *nested) String() string { return string(*n) }
func (*nested) Type() string     { return "yaml" }

func (n *nested) Set(text string) error {
	*n = nested(text)
	return nil
}

// word is a flag that takes one of a few words.
type word struct {
	choices []string
	value   string
}

func (w *word) String() string { return w.value }
func (*word) Type() string     { return "word" }

func (w *word) Set(text string) error {
	if !slices.Contains(w.choices, text) {
		return fmt.Errorf("use one of: %s", strings.Join(w.choices, ", "))
	}
	w.value = text
	return nil
}
