using static CostRecovery.BackOffice.Importing.Columns;

namespace CostRecovery.BackOffice.Features.ReferenceData;

internal sealed class HolidaysTable()
    : Table<HolidayChange, string>(
        "holidays",
        "Changes to the holidays in the settings. They move only steps that are not done",
        key: [HolidayName],
        others: [Rule]
    )
{
    private const string TakesTwoPeople =
        "cannot be changed here while controls are on: propose it on the Controls page "
        + "('costrecovery controls set Calendar:Holidays:NAME=RULE')";

    private static readonly Column<string> HolidayName = Required(
        "name",
        Values.Line,
        "Its name. A name from the settings takes that holiday's place"
    );
    private static readonly Column<string?> Rule = OptionalText(
        "rule",
        ParseRule,
        "Such as 'July 4', 'last Monday of May' or '2001-09-14'. Blank: no longer a holiday"
    );

    public override Roles Writers => Roles.Administrator;

    protected override HolidayChange Read(Cells cells) => new(cells.Get(HolidayName), cells.Get(Rule));

    protected override string KeyOf(HolidayChange row) => Holiday.KeyOf(row.Name);

    protected override void Finish(
        IReadOnlyCollection<Placed<HolidayChange>> rows,
        bool allWereRead,
        EvidenceFinder findEvidence,
        ImportCall call
    )
    {
        if (call.Change.Db.ControlsAreOn() && NewlyStored(rows, call).ToList() is [var changed, ..])
        {
            call.Refuse(changed, new Fault(nameof(HolidayChange.Rule), TakesTwoPeople));
        }

        var holidays = call.Change.Db.Holidays.Count(holiday => holiday.Rule != null);
        call.Refuse(rows.Last(), HolidayValidation.CheckCount(holidays));
    }

    private static string ParseRule(string text)
    {
        if (Holiday.Parse(text) is not { } holiday)
        {
            throw new FormatException($"is not like {Holiday.Examples}");
        }

        return holiday.Rule;
    }
}
