import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentMap;

/** The methods of ConcurrentLinkedHashMap. */
public interface LinkedMapApi extends ConcurrentMap<Object, Object> {
  Set<Object> descendingKeySet();

  Collection<Object> descendingValues();

  Set<Map.Entry<Object, Object>> descendingEntrySet();
}
