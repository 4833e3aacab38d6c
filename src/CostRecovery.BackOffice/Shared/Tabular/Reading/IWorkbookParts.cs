namespace CostRecovery.BackOffice.Shared.Tabular.Reading;

/// <summary>What the workbook library passes over, in an xlsx or in an .xls.</summary>
internal interface IWorkbookParts
{
    /// <summary>The day that a date's serial number counts from.</summary>
    LocalDate DayZero { get; }

    SheetFacts Of(int index, string name);
}
