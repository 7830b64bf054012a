package render

import (
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/results"
)

// Included is the texts that a plan's results are asked to hold.
type Included struct {
	Schedule, Failures, Works, AsBuilt bool
	DecimalComma                       bool // in the sheets
}

// Results has the errors of [results.OfPlan], and those of the texts.
func Results(plan *named.Plan, include Included) (results.Plan, error) {
	r, err := results.OfPlan(plan, include.Schedule)
	r.Summary = Verdict(plan)
	textOf := func(isIncluded bool, write func(*named.Plan) (string, error)) *string {
		if !isIncluded || err != nil {
			return nil
		}
		var text string
		text, err = write(plan)
		return &text
	}
	r.Schedule = textOf(include.Schedule, include.AsText(Schedule))
	r.Failures = textOf(include.Failures, include.AsText(Failures))
	r.Works = textOf(include.Works, include.AsText(Works))
	r.AsBuilt = textOf(include.AsBuilt, AsBuilt)
	return r, err
}

// AsText lets a sheet be written with the marks that are asked for.
func (i Included) AsText(sheetOf func(*named.Plan) (Sheet, error)) func(*named.Plan) (string, error) {
	return func(plan *named.Plan) (string, error) {
		sheet, err := sheetOf(plan)
		if err != nil {
			return "", err
		}
		if i.DecimalComma {
			return sheet.WithDecimalCommas(), nil
		}
		return sheet.CSV(), nil
	}
}
