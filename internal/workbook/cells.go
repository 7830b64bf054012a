package workbook

import (
	"cmp"
	"strconv"
	"strings"

	"terraform-provider-coreplan/internal/document"
)

// cellReader reads worksheets, and holds them together to the limits that their CSV would have.
type cellReader struct {
	shared       []string
	uncalculated bool // the workbook asks for its formulas to be worked out when it is opened

	values, bytes int
}

// position is a cell's row and column, from 1.
type position struct{ row, column int }

// lastRow is past the end of any spreadsheet's grid.
const lastRow = 1 << 24

func (r *cellReader) read(p *part, sheet *Sheet) error {
	for section := range p.children {
		if section.name() != "sheetData" {
			continue
		}
		number := 0
		for row := range p.children {
			var ok bool
			number, ok = rowNumber(cmp.Or(row.attribute("r"), strconv.Itoa(number+1)))
			if !ok {
				return damaged(sheet.origin.Place(), "a row has the number "+document.Quote(row.attribute("r")))
			}
			if err := r.readRow(p, sheet, number); err != nil {
				return err
			}
		}
	}
	return p.err
}

// readRow takes a cell that does not say where it is for the next one.
func (r *cellReader) readRow(p *part, sheet *Sheet, number int) error {
	at := position{row: number}
	for c := range p.children {
		if c.name() != "c" {
			continue
		}
		at.column++
		if reference := c.attribute("r"); reference != "" {
			var ok bool
			at, ok = positionOf(reference)
			if !ok {
				return damaged(sheet.origin.Place(), "a cell has the address "+document.Quote(reference))
			}
		}
		stored := readStored(p, c)
		if p.err != nil {
			return p.err
		}
		if err := r.add(sheet, at, stored); err != nil {
			return err
		}
	}
	return nil
}

func (r *cellReader) add(sheet *Sheet, at position, s stored) error {
	place := sheet.origin.At(at.row, at.column)
	c, ok := r.cellOf(s)
	if !ok {
		return damaged(place, "this cell stores "+document.Quote(s.value)+", which is no value of its type")
	}
	r.bytes += len(c.text)
	if err := document.CheckSize(sheet.origin, r.bytes); err != nil {
		return err
	}
	if c.kind != missingResult && document.Trim(c.text) == "" {
		return nil
	}
	c.column = int32(at.column)
	if !sheet.add(at.row, c) {
		return damaged(place, "this cell is stored twice, or out of order")
	}
	r.values++
	return document.CheckCounts(sheet.origin, r.values, len(sheet.rows)-1)
}

// stored is a cell as the file has it.
type stored struct {
	kind, value          string
	hasValue, hasFormula bool
}

func readStored(p *part, c element) stored {
	s := stored{kind: c.attribute("t")}
	for child := range p.children {
		switch child.name() {
		case "f":
			s.hasFormula = true
		case "v":
			s.value = unescape(p.text())
			s.hasValue = s.value != "" || s.kind == "str" // only a text can be empty
		case "is":
			s.kind = "inlineStr"
			s.value = richText(p)
			s.hasValue = true
		}
	}
	return s
}

func (r *cellReader) cellOf(s stored) (c cell, ok bool) {
	value := strings.TrimSpace(s.value)
	switch {
	case s.hasFormula && !s.hasValue:
		return cell{kind: missingResult}, true
	case value == "":
		return cell{}, true
	}
	switch s.kind {
	case "", "n":
		c.kind = storedNumber
		c.text, ok = numberText(value)
		if s.hasFormula && r.uncalculated && c.text == "0" {
			c.kind = doubtfulZero
		}
		return c, ok
	case "s":
		i, err := strconv.Atoi(value)
		if err != nil || i < 0 || i >= len(r.shared) {
			return cell{}, false
		}
		return cell{text: r.shared[i]}, true
	case "b":
		truth, err := strconv.ParseBool(value)
		return cell{text: strings.ToUpper(strconv.FormatBool(truth))}, err == nil
	case "e":
		return cell{kind: failedResult, text: value}, true
	case "str", "inlineStr", "d":
		return cell{text: s.value}, true
	}
	return cell{}, false
}

func rowNumber(text string) (int, bool) {
	number, err := strconv.Atoi(text)
	return number, err == nil && number >= 1 && number <= lastRow
}

// positionOf reads an address such as C6.
func positionOf(reference string) (at position, ok bool) {
	const mostLetters = 3
	digits := strings.TrimLeft(reference, "ABCDEFGHIJKLMNOPQRSTUVWXYZ")
	letters := reference[:len(reference)-len(digits)]
	if letters == "" || len(letters) > mostLetters {
		return at, false
	}
	for _, letter := range letters {
		at.column = 26*at.column + int(letter-'A') + 1
	}
	at.row, ok = rowNumber(digits)
	return at, ok
}
