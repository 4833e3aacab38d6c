using CostRecovery.BackOffice.Features.Agenda;
using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Workflows.Cutover;

internal sealed class OpeningRatesTable()
    : CutoverTable<OpeningRate, (Book, YearMonth)>(
        "opening-rates",
        "the rates that were published, at least for the months not yet billed",
        [InTrust, Month],
        [Rate, Published]
    )
{
    private static readonly Column<YearMonth> Month = Required("month", Values.Month, "The month in which it applies");
    private static readonly Column<Rate> Rate = Required("rate", Values.Rate, "The rate, $/MWh");
    private static readonly Column<LocalDate> Published = Required(
        "published",
        Values.Date,
        "The day it was published"
    );

    protected override OpeningRate Read(Cells cells) =>
        new(cells.Get(InTrust), cells.Get(Month), cells.Get(Rate), cells.Get(Published));

    protected override (Book, YearMonth) KeyOf(OpeningRate row) => (row.Book, row.Month);

    protected override Book BookOf(OpeningRate row) => row.Book;

    protected override Topic TopicOf(OpeningRate row) => new RateTopic(row.Book, row.Month);

    protected override void Check(OpeningRate row, Cells cells) =>
        cells.Require(
            CutoverOf(row.Book, InTrust, cells) is var day && (cells.IsFaulty || row.Published <= day),
            Published,
            $"{row.Published.Iso()} is after the cutover, on {day.Iso()}"
        );

    /// <summary>The calendar waits for a rate that was left out, and would wait for ever if it were refused.</summary>
    protected override bool MayComeLate(OpeningRate row, ImportCall call) =>
        call.Change.Db.AgendaOf(row.Book, call.Office.CalendarIn(call.Change.Db))?.AwaitsOpeningRate(row.Month) == true;

    protected override void Stored(OpeningRate row, Change change)
    {
        change.Add(row.Notice());
        change.Add(
            new DoneStep(
                row.Book,
                StepKind.RateNotice,
                row.Month,
                row.Published,
                row.Rate,
                $"published at {row.Rate} $/MWh by the earlier office",
                change.Db.InputsVersion(),
                change.Author,
                change.Now
            )
        );
    }
}
