namespace CostRecovery.Core.Tariffs;

public static class TariffValidation
{
    /// <summary>An order keeps its parameter within the parameter's range and decimals.</summary>
    public static Fault? Check(TariffOrder order)
    {
        var parameter = Parameter.All.Single(each => each.Name == order.Parameter);
        if (parameter.Allows(order.Value))
        {
            return null;
        }

        var decimals = parameter.Decimals == 0 ? "no" : $"at most {parameter.Decimals}";
        return new(
            nameof(order.Value),
            $"{parameter.Name} must be from {parameter.Least} to {parameter.Most}, with {decimals} decimals"
        );
    }
}
