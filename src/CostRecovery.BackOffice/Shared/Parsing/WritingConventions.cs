namespace CostRecovery.BackOffice.Importing.Reading;

public enum DateOrder
{
    MonthFirst,
    DayFirst,
}

public enum DecimalMark
{
    Point,
    Comma,
}
