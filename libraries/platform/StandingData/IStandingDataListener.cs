using Backstop.Platform.Handling;

namespace Backstop.Platform.StandingData;

/// <summary>Told, in the same transaction, when the register of members, a closure or a parameter has changed.</summary>
public interface IStandingDataListener
{
    Task Changed(UnitOfWork work);
}
